"""The yardstick of `benchmarks.load`: one FastAPI route that does nothing."""

from fastapi import FastAPI

app = FastAPI()


@app.get("/")
async def bare() -> dict[str, float]:
    return {"level": 11.04}
