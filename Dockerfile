FROM python:3.11-slim

ENV PYTHONUNBUFFERED=1 \
    WAVETAIL_DATA_DIR=/data \
    NUMBA_CACHE_DIR=/home/wavetail/kernels

WORKDIR /src
COPY requirements/run.txt requirements/
RUN pip install --no-cache-dir --no-deps -r requirements/run.txt
COPY . .
RUN pip install --no-cache-dir --no-deps . \
    && useradd --create-home --uid 10001 wavetail \
    && install -d -o wavetail /data

USER 10001
WORKDIR /home/wavetail
RUN wavetail compile

VOLUME /data
EXPOSE 8000
ENTRYPOINT ["wavetail"]
CMD ["serve", "--host", "0.0.0.0"]
