openapi: 3.1.0
info:
  title: Wavetail
  description: 'Design values from wave, wind, current and sea-level records.


    Upload a dataset, post an analysis with `Prefer: wait=30`, then read any return level from its stored model.

    The examples work as they stand on a server started with `wavetail serve --demo`.'
  license:
    name: MIT
  version: 0.2.0
paths:
  /v1/analyses/acer:
    post:
      tags:
      - analyses
      summary: Conditional exceedance rates (ACER)
      description: Return levels from every reading, with no declustering. Suits short records and fast sampling.
      operationId: analyse_acer
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AcerRequest'
            examples:
              example:
                value:
                  dataset: example
                  variable: hs
                  return_periods:
                  - 10
                  - 50
                  - 100
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AcerJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/analyses/climate:
    post:
      tags:
      - analyses
      summary: Everyday climate
      description: Statistics by month and direction, roses, scatter tables, downtime and weather windows.
      operationId: analyse_climate
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ClimateRequest'
            examples:
              example:
                value:
                  dataset: example
                  limits:
                  - hs: 2
                    wind_speed: 12
                  windows:
                  - 24h
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ClimateJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/analyses/companion:
    post:
      tags:
      - analyses
      summary: Companion values
      description: The wind, period or other value that comes with each month's design level, by regression.
      operationId: analyse_companion
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompanionRequest'
            examples:
              example:
                value:
                  dataset: example
                  variable: hs
                  companion: wind_speed
                  return_periods:
                  - 10
                  - 50
                  - 100
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CompanionJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/analyses/compare:
    post:
      tags:
      - analyses
      summary: Compare methods
      description: The design value, with GEV, POT and ACER beside it as second opinions.
      operationId: analyse_compare
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompareRequest'
            examples:
              example:
                value:
                  dataset: example
                  variable: hs
                  return_periods:
                  - 10
                  - 50
                  - 100
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CompareJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/analyses/contour:
    post:
      tags:
      - analyses
      summary: Environmental contours
      description: The combinations of two variables, such as Hs and period, for each return period, with design
        points.
      operationId: analyse_contour
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ContourRequest'
            examples:
              example:
                value:
                  dataset: example
                  variables:
                  - hs
                  - tp
                  return_periods:
                  - 1
                  - 10
                  - 100
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ContourJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/analyses/design:
    post:
      tags:
      - analyses
      summary: Design value
      description: The level to design to, all-year and by month and sector, from one model of the storms. Start
        here.
      operationId: analyse_design
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DesignRequest'
            examples:
              example:
                value:
                  dataset: example
                  variable: hs
                  return_periods:
                  - 10
                  - 50
                  - 100
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DesignJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/analyses/directional:
    post:
      tags:
      - analyses
      summary: Levels by direction
      description: Return levels for each sector from its storm peaks, beside the level for all directions.
      operationId: analyse_directional
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DirectionalRequest'
            examples:
              example:
                value:
                  dataset: example
                  variable: hs
                  direction: wave_direction
                  return_periods:
                  - 10
                  - 50
                  - 100
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DirectionalJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/analyses/emc:
    post:
      tags:
      - analyses
      summary: Enhanced Monte Carlo (EMC)
      description: Extrapolates the tail of a sample of independent values, with an optional tail-index correction.
      operationId: analyse_emc
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EmcRequest'
            examples:
              example:
                value:
                  dataset: example
                  variable: wind_speed
                  tail_index: auto
                  return_periods:
                  - 1
                  - 10
                  - 100
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EmcJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/analyses/gev:
    post:
      tags:
      - analyses
      summary: Block maxima (GEV)
      description: Return levels from each year's maximum. Best with 20 years or more.
      operationId: analyse_gev
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GevRequest'
            examples:
              example:
                value:
                  dataset: example
                  variable: hs
                  return_periods:
                  - 10
                  - 50
                  - 100
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GevJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/analyses/hermite:
    post:
      tags:
      - analyses
      summary: Hermite moment model
      description: A cubic in a normal, matched to four moments. Suits responses that are nearly Gaussian.
      operationId: analyse_hermite
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HermiteRequest'
            examples:
              example:
                value:
                  dataset: example
                  variable: wind_speed
                  return_periods:
                  - 1
                  - 10
                  - 100
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HermiteJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/analyses/mixture:
    post:
      tags:
      - analyses
      summary: Everyday climate and extremes together (mixture)
      description: One model of all hours, their persistence and the extremes. A simulation draws its years from
        it.
      operationId: analyse_mixture
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MixtureRequest'
            examples:
              example:
                value:
                  dataset: example
                  variable: hs
                  seasonal: true
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MixtureJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/analyses/pot:
    post:
      tags:
      - analyses
      summary: Storm peaks over a threshold (POT)
      description: Return levels from every independent storm. The usual choice for a buoy or a hindcast.
      operationId: analyse_pot
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PotRequest'
            examples:
              example:
                value:
                  dataset: example
                  variable: hs
                  return_periods:
                  - 10
                  - 50
                  - 100
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PotJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/analyses/reliability:
    post:
      tags:
      - analyses
      summary: Failure probability of a limit state
      description: The chance that a structure fails, from a formula over uncertain variables and stored models.
      operationId: analyse_reliability
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReliabilityRequest'
            examples:
              example:
                value:
                  variables:
                    Hs:
                      model: example-1
                      years: 50
                    runup:
                      distribution: normal
                      mean: 1.3
                      sd: 0.13
                  constants:
                    crest: 13
                  limit_state: crest - runup*Hs
                  samples: 100000
                  sweep:
                    constant: crest
                    start: 11
                    stop: 15
                    points: 9
                    target_pf: 0.1
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReliabilityJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/analyses/response:
    post:
      tags:
      - analyses
      summary: Failure probability of a dynamic response
      description: The chance that a load effect exceeds a level, from simulated or uploaded time histories.
      operationId: analyse_response
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ResponseRequest'
            examples:
              example:
                value:
                  components:
                    X:
                      process: oscillator
                      angular_frequency: 3.14159
                      damping: 0.05
                      load:
                        process: ornstein-uhlenbeck
                        rate: 1
                  duration: 1h
                  realizations: 100
                  levels:
                  - 0.8
                  - 0.9
                  - 1.0
                  - 1.1
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ResponseJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/analyses/sea-level:
    post:
      tags:
      - analyses
      summary: Extreme sea level
      description: 'Still water levels from a tide gauge: the tide and its planes, every surge on every tide, and
        the rise of the sea.'
      operationId: analyse_sea_level
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SeaLevelRequest'
            examples:
              example:
                value:
                  dataset: example
                  variable: water_level
                  datum: chart datum
                  year: 2075
                  rise: 0.4
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SeaLevelJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/analyses/sea-state:
    post:
      tags:
      - analyses
      summary: Design sea states
      description: Hs with its period, highest wave, crest, wind and water level, for the year, months and sectors.
      operationId: analyse_sea_state
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SeaStateRequest'
            examples:
              example:
                value:
                  dataset: example
                  variable: hs
                  depth: 60
                  return_periods:
                  - 10
                  - 50
                  - 100
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SeaStateJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/analyses/seasonal-gev:
    post:
      tags:
      - analyses
      summary: Seasons and trends (seasonal GEV)
      description: Return levels by month, day or season from monthly maxima, with an optional trend or covariate.
      operationId: analyse_seasonal_gev
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SeasonalGevRequest'
            examples:
              example:
                value:
                  dataset: example
                  variable: hs
                  return_periods:
                  - 10
                  - 50
                  - 100
                  seasons:
                  - start: 5
                    end: 8
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SeasonalGevJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/analyses/simulation:
    post:
      tags:
      - analyses
      summary: Simulated years of sea states
      description: 'Up to 100,000 years from a mixture model: return levels, downtime and weather windows by month.'
      operationId: analyse_simulation
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SimulationRequest'
            examples:
              example:
                value:
                  model: example-mixture-1
                  years: 1000
                  seed: 1
                  limits:
                  - 2.5
                  windows:
                  - 24h
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SimulationJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/analyses/structure:
    post:
      tags:
      - analyses
      summary: Crest height or stone size
      description: 'The crest of a slope or a wall, or the size of rock armour, for a chance of failure over a life.
        The waves must be those at the toe of the structure: they are not brought in from offshore.'
      operationId: analyse_structure
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StructureRequest'
            examples:
              example:
                value:
                  structure: slope
                  model: example-1
                  slope: 3
                  water_level: 2
                  design_life: 50
                  target_pf: 0.1
                  discharge: 1
                  roughness: 1
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StructureJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/analyses/study:
    post:
      tags:
      - analyses
      summary: Design basis
      description: 'A whole study of a site, as one document: climate, design values, sea states, contours, sea
        level, operability and risk.'
      operationId: analyse_study
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StudyRequest'
            examples:
              example:
                value:
                  dataset: example
                  site:
                    name: Example harbour
                    depth: 60
                  design_life: 50
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StudyJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/analyses/synthesis:
    post:
      tags:
      - analyses
      summary: Synthetic series
      description: A series with a given distribution and a given spectrum, stored as a dataset.
      operationId: analyse_synthesis
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SynthesisRequest'
            examples:
              example:
                value:
                  distribution:
                    distribution: gumbel
                    mean: 10
                  spectrum:
                    name: ochi-shin
                    mean_speed: 10
                  step: 1s
                  duration: 3h
                  seed: 1
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SynthesisJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/datasets:
    post:
      tags:
      - datasets
      summary: Upload Dataset
      description: Store a record. Several files are joined in time.
      operationId: upload_dataset
      parameters:
      - name: name
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: By default, the first file's name.
          title: Name
        description: By default, the first file's name.
      - name: timezone
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: The zone of times that carry none, such as Europe/Madrid or UTC+10.
          title: Timezone
        description: The zone of times that carry none, such as Europe/Madrid or UTC+10.
      - name: date_order
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - dmy
            - mdy
            - ymd
            - mixed
            type: string
          - type: 'null'
          description: For dates such as 03/04/2020. `mixed` is for a file in which day and month swap places.
          title: Date Order
        description: For dates such as 03/04/2020. `mixed` is for a file in which day and month swap places.
      - name: time_column
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: The column of times, or those of the date and the time of day, as in date,hour.
          title: Time Column
        description: The column of times, or those of the date and the time of day, as in date,hour.
      - name: step
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          description: The spacing of the rows, for a file with no time column.
          title: Step
        description: The spacing of the rows, for a file with no time column.
      - name: columns
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: Which column is which variable, as in Height:hs,Dir:wave_direction. With `none` a column
            keeps its header.
          title: Columns
        description: Which column is which variable, as in Height:hs,Dir:wave_direction. With `none` a column keeps
          its header.
      - name: units
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: The units that the file's numbers are in, as in hs:ft,wind_speed:kn. They replace any that
            it states.
          title: Units
        description: The units that the file's numbers are in, as in hs:ft,wind_speed:kn. They replace any that
          it states.
      - name: missing
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: More numbers that stand for a missing value, as in -1,88.8.
          title: Missing
        description: More numbers that stand for a missing value, as in -1,88.8.
      - name: decimal
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - point
            - comma
            type: string
          - type: 'null'
          description: The decimal mark, for numbers such as 1,234 that could be read either way.
          title: Decimal
        description: The decimal mark, for numbers such as 1,234 that could be read either way.
      - name: encoding
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: For text that is not Unicode, such as cp1251.
          title: Encoding
        description: For text that is not Unicode, such as cp1251.
      - name: sheet
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: The sheet of a workbook. By default, the first that holds a table.
          title: Sheet
        description: The sheet of a workbook. By default, the first that holds a table.
      - name: select
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: Picks one series from several, by a column, a station or a NetCDF dimension, as in station:44005.
          title: Select
        description: Picks one series from several, by a column, a station or a NetCDF dimension, as in station:44005.
      - name: latitude
        in: query
        required: false
        schema:
          anyOf:
          - type: number
            maximum: 90
            minimum: -90
          - type: 'null'
          description: With `longitude`, picks the nearest point or station of a NetCDF file.
          title: Latitude
        description: With `longitude`, picks the nearest point or station of a NetCDF file.
      - name: longitude
        in: query
        required: false
        schema:
          anyOf:
          - type: number
            maximum: 360
            minimum: -180
          - type: 'null'
          description: Degrees east.
          title: Longitude
        description: Degrees east.
      - name: bad_flags
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: The provider's flags that mark a reading as bad, as in 3,4. They replace those that Wavetail
            knows.
          title: Bad Flags
        description: The provider's flags that mark a reading as bad, as in 3,4. They replace those that Wavetail
          knows.
      - name: qc
        in: query
        required: false
        schema:
          enum:
          - 'on'
          - 'off'
          type: string
          description: With `off` every reading is used, flagged or not.
          default: 'on'
          title: Qc
        description: With `off` every reading is used, flagged or not.
      - name: dry_run
        in: query
        required: false
        schema:
          type: boolean
          description: Show what would be read, and store nothing.
          default: false
          title: Dry Run
        description: Show what would be read, and store nothing.
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dataset'
        '200':
          description: A dry run's findings
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DatasetPreview'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              title: Files
              type: object
              properties:
                file:
                  type: array
                  items:
                    type: string
                    format: binary
              required:
              - file
          application/json:
            schema:
              additionalProperties: false
              description: A record as JSON. Null is a missing value.
              properties:
                name:
                  anyOf:
                  - maxLength: 200
                    minLength: 1
                    pattern: ^[^\x00-\x1f\x7f]*$
                    type: string
                  - type: 'null'
                  title: Name
                columns:
                  maxProperties: 1000
                  minProperties: 1
                  patternProperties:
                    ^[^\x00-\x1f\x7f]*$:
                      items:
                        anyOf:
                        - type: number
                        - type: 'null'
                      type: array
                  propertyNames:
                    maxLength: 200
                    minLength: 1
                  title: Columns
                  type: object
                units:
                  default: {}
                  maxProperties: 1000
                  patternProperties:
                    ^[^\x00-\x1f\x7f]*$:
                      maxLength: 200
                      minLength: 1
                      pattern: ^[^\x00-\x1f\x7f]*$
                      type: string
                  propertyNames:
                    maxLength: 200
                    minLength: 1
                  title: Units
                  type: object
                time:
                  anyOf:
                  - items:
                      type: string
                    type: array
                  - items:
                      type: number
                    type: array
                  - type: 'null'
                  description: ISO 8601, in UTC unless a time has its own offset or `timezone` is set.
                  title: Time
                step:
                  anyOf:
                  - examples:
                    - 72h
                    - 30min
                    - 0.1s
                    type: string
                  - type: 'null'
                  title: Step
                start:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  description: With `step`, the time of the first row. Without it the record has no calendar.
                  title: Start
              required:
              - columns
              title: DatasetColumns
              type: object
            example:
              time:
              - '2025-01-01T00:00:00Z'
              - '2025-01-01T01:00:00Z'
              columns:
                hs:
                - 1.2
                - 1.4
          application/octet-stream:
            schema:
              type: string
              format: binary
    get:
      tags:
      - datasets
      summary: List Datasets
      description: Newest first.
      operationId: list_datasets
      parameters:
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 50
          title: Limit
      - name: cursor
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{1,18}$
          - type: 'null'
          description: The `next` of the page before.
          title: Cursor
        description: The `next` of the page before.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
          default: json
          title: Format
      - name: search
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: Words that must all occur in the name, in any case.
          title: Search
        description: Words that must all occur in the name, in any case.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Dataset_'
            text/csv:
              schema:
                type: string
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/datasets/{id}:
    get:
      tags:
      - datasets
      summary: Get Dataset
      operationId: get_dataset
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example
          title: Id
      - name: version
        in: query
        required: false
        schema:
          anyOf:
          - type: integer
            minimum: 1
            exclusiveMaximum: 2147483648
          - type: 'null'
          title: Version
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dataset'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
    patch:
      tags:
      - datasets
      summary: Rename Dataset
      description: The new name applies to every version.
      operationId: rename_dataset
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example
          title: Id
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DatasetChanges'
            examples:
              example:
                value:
                  name: Synthetic example buoy (not real data)
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dataset'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
    delete:
      tags:
      - datasets
      summary: Delete Dataset
      description: Refused while models or feeds depend on the dataset, unless `force` deletes them and its jobs
        with it.
      operationId: delete_dataset
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example
          title: Id
      - name: force
        in: query
        required: false
        schema:
          type: boolean
          default: false
          title: Force
      responses:
        '204':
          description: Successful Response
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/datasets/{id}/observations:
    post:
      tags:
      - datasets
      summary: Append Observations
      description: Add rows as a new version. A reading at a stored time revises it; older versions stay as they
        were.
      operationId: append_observations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example
          title: Id
      - name: name
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: By default, the first file's name.
          title: Name
        description: By default, the first file's name.
      - name: timezone
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: The zone of times that carry none, such as Europe/Madrid or UTC+10.
          title: Timezone
        description: The zone of times that carry none, such as Europe/Madrid or UTC+10.
      - name: date_order
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - dmy
            - mdy
            - ymd
            - mixed
            type: string
          - type: 'null'
          description: For dates such as 03/04/2020. `mixed` is for a file in which day and month swap places.
          title: Date Order
        description: For dates such as 03/04/2020. `mixed` is for a file in which day and month swap places.
      - name: time_column
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: The column of times, or those of the date and the time of day, as in date,hour.
          title: Time Column
        description: The column of times, or those of the date and the time of day, as in date,hour.
      - name: step
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          description: The spacing of the rows, for a file with no time column.
          title: Step
        description: The spacing of the rows, for a file with no time column.
      - name: columns
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: Which column is which variable, as in Height:hs,Dir:wave_direction. With `none` a column
            keeps its header.
          title: Columns
        description: Which column is which variable, as in Height:hs,Dir:wave_direction. With `none` a column keeps
          its header.
      - name: units
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: The units that the file's numbers are in, as in hs:ft,wind_speed:kn. They replace any that
            it states.
          title: Units
        description: The units that the file's numbers are in, as in hs:ft,wind_speed:kn. They replace any that
          it states.
      - name: missing
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: More numbers that stand for a missing value, as in -1,88.8.
          title: Missing
        description: More numbers that stand for a missing value, as in -1,88.8.
      - name: decimal
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - point
            - comma
            type: string
          - type: 'null'
          description: The decimal mark, for numbers such as 1,234 that could be read either way.
          title: Decimal
        description: The decimal mark, for numbers such as 1,234 that could be read either way.
      - name: encoding
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: For text that is not Unicode, such as cp1251.
          title: Encoding
        description: For text that is not Unicode, such as cp1251.
      - name: sheet
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: The sheet of a workbook. By default, the first that holds a table.
          title: Sheet
        description: The sheet of a workbook. By default, the first that holds a table.
      - name: select
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: Picks one series from several, by a column, a station or a NetCDF dimension, as in station:44005.
          title: Select
        description: Picks one series from several, by a column, a station or a NetCDF dimension, as in station:44005.
      - name: latitude
        in: query
        required: false
        schema:
          anyOf:
          - type: number
            maximum: 90
            minimum: -90
          - type: 'null'
          description: With `longitude`, picks the nearest point or station of a NetCDF file.
          title: Latitude
        description: With `longitude`, picks the nearest point or station of a NetCDF file.
      - name: longitude
        in: query
        required: false
        schema:
          anyOf:
          - type: number
            maximum: 360
            minimum: -180
          - type: 'null'
          description: Degrees east.
          title: Longitude
        description: Degrees east.
      - name: bad_flags
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: The provider's flags that mark a reading as bad, as in 3,4. They replace those that Wavetail
            knows.
          title: Bad Flags
        description: The provider's flags that mark a reading as bad, as in 3,4. They replace those that Wavetail
          knows.
      - name: qc
        in: query
        required: false
        schema:
          enum:
          - 'on'
          - 'off'
          type: string
          description: With `off` every reading is used, flagged or not.
          default: 'on'
          title: Qc
        description: With `off` every reading is used, flagged or not.
      - name: dry_run
        in: query
        required: false
        schema:
          type: boolean
          description: Show what would be read, and store nothing.
          default: false
          title: Dry Run
        description: Show what would be read, and store nothing.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/Dataset'
                - $ref: '#/components/schemas/DatasetPreview'
                title: Response Append Observations
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              title: Files
              type: object
              properties:
                file:
                  type: array
                  items:
                    type: string
                    format: binary
              required:
              - file
          application/json:
            schema:
              additionalProperties: false
              description: A record as JSON. Null is a missing value.
              properties:
                name:
                  anyOf:
                  - maxLength: 200
                    minLength: 1
                    pattern: ^[^\x00-\x1f\x7f]*$
                    type: string
                  - type: 'null'
                  title: Name
                columns:
                  maxProperties: 1000
                  minProperties: 1
                  patternProperties:
                    ^[^\x00-\x1f\x7f]*$:
                      items:
                        anyOf:
                        - type: number
                        - type: 'null'
                      type: array
                  propertyNames:
                    maxLength: 200
                    minLength: 1
                  title: Columns
                  type: object
                units:
                  default: {}
                  maxProperties: 1000
                  patternProperties:
                    ^[^\x00-\x1f\x7f]*$:
                      maxLength: 200
                      minLength: 1
                      pattern: ^[^\x00-\x1f\x7f]*$
                      type: string
                  propertyNames:
                    maxLength: 200
                    minLength: 1
                  title: Units
                  type: object
                time:
                  anyOf:
                  - items:
                      type: string
                    type: array
                  - items:
                      type: number
                    type: array
                  - type: 'null'
                  description: ISO 8601, in UTC unless a time has its own offset or `timezone` is set.
                  title: Time
                step:
                  anyOf:
                  - examples:
                    - 72h
                    - 30min
                    - 0.1s
                    type: string
                  - type: 'null'
                  title: Step
                start:
                  anyOf:
                  - format: date-time
                    type: string
                  - type: 'null'
                  description: With `step`, the time of the first row. Without it the record has no calendar.
                  title: Start
              required:
              - columns
              title: DatasetColumns
              type: object
            example:
              time:
              - '2025-01-01T00:00:00Z'
              - '2025-01-01T01:00:00Z'
              columns:
                hs:
                - 1.2
                - 1.4
          application/octet-stream:
            schema:
              type: string
              format: binary
  /v1/datasets/{id}/coverage:
    get:
      tags:
      - datasets
      summary: Get Coverage
      description: The share of each year and month that one variable covers.
      operationId: get_coverage
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example
          title: Id
      - name: variable
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: By default hs, or else the first.
          examples:
          - hs
          title: Variable
        description: By default hs, or else the first.
      - name: version
        in: query
        required: false
        schema:
          anyOf:
          - type: integer
            minimum: 1
            exclusiveMaximum: 2147483648
          - type: 'null'
          title: Version
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
          default: json
          title: Format
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DatasetCoverage'
            text/csv:
              schema:
                type: string
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/datasets/{id}/quality:
    get:
      tags:
      - datasets
      summary: Get Quality
      description: The readings of one variable that were set aside or are suspect, and why.
      operationId: get_quality
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example
          title: Id
      - name: variable
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: By default hs, or else the first.
          examples:
          - hs
          title: Variable
        description: By default hs, or else the first.
      - name: version
        in: query
        required: false
        schema:
          anyOf:
          - type: integer
            minimum: 1
            exclusiveMaximum: 2147483648
          - type: 'null'
          title: Version
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
          default: json
          title: Format
      - name: reason
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - provider
            - range
            - spike
            - flat-line
            - suspect
            - user
            type: string
          - type: 'null'
          title: Reason
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 100000
          minimum: 1
          default: 1000
          title: Limit
      - name: cursor
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{1,18}$
          - type: 'null'
          title: Cursor
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/QualityPage'
            text/csv:
              schema:
                type: string
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
    post:
      tags:
      - datasets
      summary: Overrule Quality
      description: Keep readings that were set aside, or set others aside. This makes a new version.
      operationId: overrule_quality
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example
          title: Id
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Overruling'
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dataset'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/datasets/{id}/series:
    get:
      tags:
      - datasets
      summary: Get Series
      description: One variable's readings, oldest first.
      operationId: get_series
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example
          title: Id
      - name: variable
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: By default hs, or else the first.
          examples:
          - hs
          title: Variable
        description: By default hs, or else the first.
      - name: version
        in: query
        required: false
        schema:
          anyOf:
          - type: integer
            minimum: 1
            exclusiveMaximum: 2147483648
          - type: 'null'
          title: Version
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
          default: json
          title: Format
      - name: start
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Start
      - name: end
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: End
      - name: raw
        in: query
        required: false
        schema:
          type: boolean
          description: Include the readings that quality control set aside.
          default: false
          title: Raw
        description: Include the readings that quality control set aside.
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 100000
          minimum: 1
          description: CSV (time,value) is not paged.
          default: 10000
          title: Limit
        description: CSV (time,value) is not paged.
      - name: cursor
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{1,18}$
          - type: 'null'
          title: Cursor
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SeriesPage'
            text/csv:
              schema:
                type: string
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/feeds:
    post:
      tags:
      - feeds
      summary: Create Feed
      description: Fetch a file on a schedule, merge its rows into a dataset, and refit. Its host must be in WAVETAIL_FEED_HOSTS.
      operationId: create_feed
      parameters:
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FeedRequest'
            examples:
              example:
                value:
                  name: Boston buoy
                  url: https://www.ndbc.noaa.gov/data/realtime2/44013.txt
                  analyses:
                  - kind: pot
                    variable: hs
                    return_periods:
                    - 10
                    - 50
                    - 100
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Feed'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
    get:
      tags:
      - feeds
      summary: List Feeds
      description: Newest first.
      operationId: list_feeds
      parameters:
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 50
          title: Limit
      - name: cursor
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{1,18}$
          - type: 'null'
          description: The `next` of the page before.
          title: Cursor
        description: The `next` of the page before.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
          default: json
          title: Format
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_Feed_'
            text/csv:
              schema:
                type: string
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/feeds/{id}:
    get:
      tags:
      - feeds
      summary: Get Feed
      operationId: get_feed
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          description: From the answer to POST /v1/feeds.
          title: Id
        description: From the answer to POST /v1/feeds.
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Feed'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
    patch:
      tags:
      - feeds
      summary: Change Feed
      description: Change the fields that are sent. New or changed analyses are fitted in the next run.
      operationId: change_feed
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          description: From the answer to POST /v1/feeds.
          title: Id
        description: From the answer to POST /v1/feeds.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FeedChanges'
            examples:
              example:
                value:
                  alert_change: 0.1
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Feed'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
    delete:
      tags:
      - feeds
      summary: Delete Feed
      description: Its runs, history and alerts go with it. Its dataset and models stay.
      operationId: delete_feed
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          description: From the answer to POST /v1/feeds.
          title: Id
        description: From the answer to POST /v1/feeds.
      responses:
        '204':
          description: Successful Response
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/feeds/{id}/runs:
    post:
      tags:
      - feeds
      summary: Run Feed
      description: Run the feed now. The job ends when the refits have.
      operationId: run_feed
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          description: From the answer to POST /v1/feeds.
          title: Id
        description: From the answer to POST /v1/feeds.
      - name: Idempotency-Key
        in: header
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,255}$
          - type: 'null'
          description: Sent again with the same request, it gives the same answer. With another request it is refused.
          title: Idempotency-Key
        description: Sent again with the same request, it gives the same answer. With another request it is refused.
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      requestBody:
        content:
          application/json:
            schema:
              anyOf:
              - $ref: '#/components/schemas/FeedRunOptions'
              - type: 'null'
              title: Options
            examples:
              example:
                value:
                  fetch: true
      responses:
        '201':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FeedRunJob'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
    get:
      tags:
      - feeds
      summary: List Feed Runs
      description: Newest first, with the result of each or the reason why it failed.
      operationId: list_feed_runs
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          description: From the answer to POST /v1/feeds.
          title: Id
        description: From the answer to POST /v1/feeds.
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 50
          title: Limit
      - name: cursor
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{1,18}$
          - type: 'null'
          description: The `next` of the page before.
          title: Cursor
        description: The `next` of the page before.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
          default: json
          title: Format
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_FeedRun_'
            text/csv:
              schema:
                type: string
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/feeds/{id}/approvals:
    post:
      tags:
      - feeds
      summary: Approve Feed Refit
      description: Publish a held refit, or go back to a model of the history. The history records who did.
      operationId: approve_feed_refit
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          description: From the answer to POST /v1/feeds.
          title: Id
        description: From the answer to POST /v1/feeds.
      requestBody:
        content:
          application/json:
            schema:
              anyOf:
              - $ref: '#/components/schemas/ApprovalRequest'
              - type: 'null'
              title: Request
            examples:
              example:
                value:
                  comment: Seen
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Feed'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/feeds/{id}/latest:
    get:
      tags:
      - feeds
      summary: Get Feed Latest
      description: The published models, whatever has failed or been held back since. As CSV, their return levels.
      operationId: get_feed_latest
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          description: From the answer to POST /v1/feeds.
          title: Id
        description: From the answer to POST /v1/feeds.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
          default: json
          title: Format
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LatestModels'
            text/csv:
              schema:
                type: string
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/feeds/{id}/history:
    get:
      tags:
      - feeds
      summary: Get Feed History
      description: The return levels of every refit that was published, newest first. As CSV, a row for each period.
      operationId: get_feed_history
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          description: From the answer to POST /v1/feeds.
          title: Id
        description: From the answer to POST /v1/feeds.
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 50
          title: Limit
      - name: cursor
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{1,18}$
          - type: 'null'
          description: The `next` of the page before.
          title: Cursor
        description: The `next` of the page before.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
          default: json
          title: Format
      - name: kind
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Kind
      - name: variable
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Variable
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_PastRefit_'
            text/csv:
              schema:
                type: string
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/feeds/{id}/alerts:
    get:
      tags:
      - feeds
      summary: List Feed Alerts
      description: What has been flagged, newest first, and whether the webhook has received it.
      operationId: list_feed_alerts
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          description: From the answer to POST /v1/feeds.
          title: Id
        description: From the answer to POST /v1/feeds.
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 50
          title: Limit
      - name: cursor
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{1,18}$
          - type: 'null'
          description: The `next` of the page before.
          title: Cursor
        description: The `next` of the page before.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
          default: json
          title: Format
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_SentAlert_'
            text/csv:
              schema:
                type: string
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /healthz:
    get:
      tags:
      - operation
      summary: Get Health
      description: The process answers.
      operationId: get_health
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /readyz:
    get:
      tags:
      - operation
      summary: Get Readiness
      description: The database and any broker answer, and a worker and a scheduler are alive. Otherwise 503, which
        says why.
      operationId: get_readiness
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Readiness'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /metrics:
    get:
      tags:
      - operation
      summary: Get Metrics
      description: In Prometheus' text format.
      operationId: get_metrics
      responses:
        '200':
          description: Successful Response
          content:
            text/plain:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/jobs:
    get:
      tags:
      - jobs
      summary: List Jobs
      description: Newest first, without their results.
      operationId: list_jobs
      parameters:
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 50
          title: Limit
      - name: cursor
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{1,18}$
          - type: 'null'
          description: The `next` of the page before.
          title: Cursor
        description: The `next` of the page before.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
          default: json
          title: Format
      - name: status
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - accepted
            - running
            - successful
            - failed
            - dismissed
            type: string
          - type: 'null'
          title: Status
      - name: kind
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Kind
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_JobSummary_'
            text/csv:
              schema:
                type: string
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/jobs/{id}:
    get:
      tags:
      - jobs
      summary: Get Job
      description: The job with its result. As CSV, the main table of a successful one.
      operationId: get_job
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example
          title: Id
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
          default: json
          title: Format
      - name: prefer
        in: header
        required: false
        schema:
          anyOf:
          - type: string
          - type: 'null'
          description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
          examples:
          - wait=30
          title: Prefer
        description: wait=N holds the answer until the job ends, up to N seconds (600 at most).
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
            text/csv:
              schema:
                type: string
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
    delete:
      tags:
      - jobs
      summary: Delete Job
      description: Delete a job that has ended, with its result and reports. The models and datasets that it made
        stay.
      operationId: delete_job
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example
          title: Id
      responses:
        '204':
          description: Successful Response
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/jobs/{id}/cancel:
    post:
      tags:
      - jobs
      summary: Cancel Job
      description: Dismiss a job that has not ended. It leaves no result and no model. One that has ended answers
        409.
      operationId: cancel_job
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example
          title: Id
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/models:
    get:
      tags:
      - models
      summary: List Models
      description: Newest first.
      operationId: list_models
      parameters:
      - name: limit
        in: query
        required: false
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 50
          title: Limit
      - name: cursor
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{1,18}$
          - type: 'null'
          description: The `next` of the page before.
          title: Cursor
        description: The `next` of the page before.
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
          default: json
          title: Format
      - name: dataset
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Dataset
      - name: feed
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Feed
      - name: kind
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Kind
      - name: variable
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Variable
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Page_ModelSummary_'
            text/csv:
              schema:
                type: string
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/models/{id}:
    get:
      tags:
      - models
      summary: Get Model
      description: The model with the whole result of its fit. As CSV, its main table.
      operationId: get_model
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example-1
          title: Id
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
          default: json
          title: Format
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Model'
            text/csv:
              schema:
                type: string
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
    delete:
      tags:
      - models
      summary: Delete Model
      description: Refused while a feed relies on the model. The job that fitted it keeps its own copy of the result.
      operationId: delete_model
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example-1
          title: Id
      responses:
        '204':
          description: Successful Response
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/models/{id}/return-levels:
    get:
      tags:
      - models
      summary: Get Return Levels
      description: Levels with intervals for any periods, from the stored fit.
      operationId: get_return_levels
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example-1
          title: Id
      - name: period
        in: query
        required: false
        schema:
          type: array
          items:
            anyOf:
            - type: number
              minimum: 1.0e-12
              maximum: 1000000000.0
            - type: string
          maxItems: 100
          description: In years, or a duration; repeat it for several. By default, those of the fit.
          examples:
          - - 200
            - 475
          default: []
          title: Period
        description: In years, or a duration; repeat it for several. By default, those of the fit.
      - name: month
        in: query
        required: false
        schema:
          anyOf:
          - type: integer
            maximum: 12
            minimum: 1
          - type: 'null'
          description: For a seasonal model.
          title: Month
        description: For a seasonal model.
      - name: convention
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - annual-probability
            - recurrence
            type: string
          - type: 'null'
          title: Convention
      - name: interval
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Interval
      - name: confidence
        in: query
        required: false
        schema:
          anyOf:
          - type: number
            maximum: 0.999
            minimum: 0.5
          - type: 'null'
          title: Confidence
      - name: format
        in: query
        required: false
        schema:
          enum:
          - json
          - csv
          type: string
          default: json
          title: Format
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReturnLevels'
            text/csv:
              schema:
                type: string
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/models/{id}/exceedance:
    get:
      tags:
      - models
      summary: Get Exceedance
      description: The return period of a level, and the chance of meeting it in a design life.
      operationId: get_exceedance
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example-1
          title: Id
      - name: level
        in: query
        required: true
        schema:
          type: number
          examples:
          - 10
          title: Level
      - name: years
        in: query
        required: false
        schema:
          anyOf:
          - type: number
            minimum: 1.0e-12
            maximum: 1000000000.0
          - type: string
          default: 1
          title: Years
        description: The design life.
      - name: month
        in: query
        required: false
        schema:
          anyOf:
          - type: integer
            maximum: 12
            minimum: 1
          - type: 'null'
          title: Month
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Exceedance'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/models/{id}/plots:
    get:
      tags:
      - models
      summary: List Model Plots
      description: The plots of this result, the main one first.
      operationId: list_model_plots
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example-1
          title: Id
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlotList'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/models/{id}/plots/{name}.{format}:
    get:
      tags:
      - models
      summary: Get Model Plot
      description: Drawn from the stored result. Every model has `return-level`.
      operationId: get_model_plot
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example-1
          title: Id
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - return-level
          title: Name
      - name: format
        in: path
        required: true
        schema:
          enum:
          - svg
          - png
          type: string
          examples:
          - svg
          title: Format
      - name: medium
        in: query
        required: false
        schema:
          enum:
          - screen
          - paper
          - phone
          type: string
          description: '`phone` is narrow, with one panel to a row. `paper` is less tall.'
          default: screen
          title: Medium
        description: '`phone` is narrow, with one panel to a row. `paper` is less tall.'
      responses:
        '200':
          description: Successful Response
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/models/{id}/tables:
    get:
      tags:
      - models
      summary: List Model Tables
      description: The tables of this result, the main one first.
      operationId: list_model_tables
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example-1
          title: Id
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TableList'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/models/{id}/tables/{name}.{format}:
    get:
      tags:
      - models
      summary: Get Model Table
      description: One table, with its numbers unrounded.
      operationId: get_model_table
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example-1
          title: Id
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - return-levels
          title: Name
      - name: format
        in: path
        required: true
        schema:
          enum:
          - csv
          - xlsx
          type: string
          examples:
          - csv
          title: Format
      responses:
        '200':
          description: Successful Response
          content:
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/models/{id}/tables.xlsx:
    get:
      tags:
      - models
      summary: Get Model Workbook
      description: Every table, a sheet each, with the warnings, sources and settings.
      operationId: get_model_workbook
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example-1
          title: Id
      responses:
        '200':
          description: Successful Response
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/models/{id}/report:
    get:
      tags:
      - models
      summary: Get Model Report
      description: 'One self-contained, printable page: data, method, tables, plots, warnings, and how to reproduce
        it.'
      operationId: get_model_report
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example-1
          title: Id
      responses:
        '200':
          description: Successful Response
          content:
            text/html:
              schema:
                type: string
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/models/{id}/report.pdf:
    get:
      tags:
      - models
      summary: Get Model Report Model Pdf
      description: The report as PDF, on A4.
      operationId: get_model_report_model_pdf
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example-1
          title: Id
      responses:
        '200':
          description: Successful Response
          content:
            application/pdf:
              schema:
                type: string
                format: binary
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/models/{id}/report.docx:
    get:
      tags:
      - models
      summary: Get Model Report Model Docx
      description: The report as a Word file that can be edited.
      operationId: get_model_report_model_docx
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example-1
          title: Id
      responses:
        '200':
          description: Successful Response
          content:
            application/vnd.openxmlformats-officedocument.wordprocessingml.document:
              schema:
                type: string
                format: binary
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/jobs/{id}/plots:
    get:
      tags:
      - jobs
      summary: List Job Plots
      description: The plots of this result, the main one first.
      operationId: list_job_plots
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example
          title: Id
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlotList'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/jobs/{id}/plots/{name}.{format}:
    get:
      tags:
      - jobs
      summary: Get Job Plot
      description: Drawn from the stored result. Every model has `return-level`.
      operationId: get_job_plot
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example
          title: Id
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - return-level
          title: Name
      - name: format
        in: path
        required: true
        schema:
          enum:
          - svg
          - png
          type: string
          examples:
          - svg
          title: Format
      - name: medium
        in: query
        required: false
        schema:
          enum:
          - screen
          - paper
          - phone
          type: string
          description: '`phone` is narrow, with one panel to a row. `paper` is less tall.'
          default: screen
          title: Medium
        description: '`phone` is narrow, with one panel to a row. `paper` is less tall.'
      responses:
        '200':
          description: Successful Response
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/jobs/{id}/tables:
    get:
      tags:
      - jobs
      summary: List Job Tables
      description: The tables of this result, the main one first.
      operationId: list_job_tables
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example
          title: Id
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TableList'
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/jobs/{id}/tables/{name}.{format}:
    get:
      tags:
      - jobs
      summary: Get Job Table
      description: One table, with its numbers unrounded.
      operationId: get_job_table
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example
          title: Id
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - return-levels
          title: Name
      - name: format
        in: path
        required: true
        schema:
          enum:
          - csv
          - xlsx
          type: string
          examples:
          - csv
          title: Format
      responses:
        '200':
          description: Successful Response
          content:
            text/csv:
              schema:
                type: string
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/jobs/{id}/tables.xlsx:
    get:
      tags:
      - jobs
      summary: Get Job Workbook
      description: Every table, a sheet each, with the warnings, sources and settings.
      operationId: get_job_workbook
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example
          title: Id
      responses:
        '200':
          description: Successful Response
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/jobs/{id}/report:
    get:
      tags:
      - jobs
      summary: Get Job Report
      description: 'One self-contained, printable page: data, method, tables, plots, warnings, and how to reproduce
        it.'
      operationId: get_job_report
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example
          title: Id
      responses:
        '200':
          description: Successful Response
          content:
            text/html:
              schema:
                type: string
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/jobs/{id}/report.pdf:
    get:
      tags:
      - jobs
      summary: Get Job Report Job Pdf
      description: The report as PDF, on A4.
      operationId: get_job_report_job_pdf
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example
          title: Id
      responses:
        '200':
          description: Successful Response
          content:
            application/pdf:
              schema:
                type: string
                format: binary
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/jobs/{id}/report.docx:
    get:
      tags:
      - jobs
      summary: Get Job Report Job Docx
      description: The report as a Word file that can be edited.
      operationId: get_job_report_job_docx
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example
          title: Id
      responses:
        '200':
          description: Successful Response
          content:
            application/vnd.openxmlformats-officedocument.wordprocessingml.document:
              schema:
                type: string
                format: binary
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/datasets/{id}/plots/record.{format}:
    get:
      tags:
      - datasets
      summary: Get Dataset Plot
      description: One variable's readings, with their gaps.
      operationId: get_dataset_plot
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example
          title: Id
      - name: format
        in: path
        required: true
        schema:
          enum:
          - svg
          - png
          type: string
          examples:
          - svg
          title: Format
      - name: variable
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            minLength: 1
            maxLength: 200
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          description: By default hs, or the likeliest other.
          title: Variable
        description: By default hs, or the likeliest other.
      - name: version
        in: query
        required: false
        schema:
          anyOf:
          - type: integer
            minimum: 1
            exclusiveMaximum: 2147483648
          - type: 'null'
          title: Version
      - name: medium
        in: query
        required: false
        schema:
          enum:
          - screen
          - paper
          - phone
          type: string
          description: '`phone` is narrow, with one panel to a row. `paper` is less tall.'
          default: screen
          title: Medium
        description: '`phone` is narrow, with one panel to a row. `paper` is less tall.'
      responses:
        '200':
          description: Successful Response
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/feeds/{id}/plots/history.{format}:
    get:
      tags:
      - feeds
      summary: Get Feed Plot
      description: The feed's return levels over time.
      operationId: get_feed_plot
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          description: From the answer to POST /v1/feeds.
          title: Id
        description: From the answer to POST /v1/feeds.
      - name: format
        in: path
        required: true
        schema:
          enum:
          - svg
          - png
          type: string
          examples:
          - svg
          title: Format
      - name: medium
        in: query
        required: false
        schema:
          enum:
          - screen
          - paper
          - phone
          type: string
          description: '`phone` is narrow, with one panel to a row. `paper` is less tall.'
          default: screen
          title: Medium
        description: '`phone` is narrow, with one panel to a row. `paper` is less tall.'
      responses:
        '200':
          description: Successful Response
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/jobs/{id}/series:
    get:
      tags:
      - jobs
      summary: Get Simulated Series
      description: A simulation's series (time, value), made again from its seed. Simulated year k is dated 2000
        + k.
      operationId: get_simulated_series
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          examples:
          - example-simulation
          title: Id
      - name: years
        in: query
        required: false
        schema:
          anyOf:
          - type: string
            pattern: ^[0-9]{1,6}(-[0-9]{1,6})?$
            examples:
            - 1-2
          - type: 'null'
          description: One year or a range, counted from 1, with both ends included. By default, all.
          title: Years
        description: One year or a range, counted from 1, with both ends included. By default, all.
      - name: format
        in: query
        required: false
        schema:
          anyOf:
          - enum:
            - csv
            - parquet
            type: string
          - type: 'null'
          description: By default csv, unless the Accept header asks for Parquet.
          title: Format
        description: By default csv, unless the Accept header asks for Parquet.
      responses:
        '200':
          description: Successful Response
          content:
            text/csv:
              schema:
                type: string
            application/vnd.apache.parquet:
              schema:
                type: string
                format: binary
        '422':
          $ref: '#/components/responses/Problem422'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '429':
          $ref: '#/components/responses/Problem429'
        '503':
          $ref: '#/components/responses/Problem503'
components:
  schemas:
    AcerJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: acer
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/AcerResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: AcerJob
      description: A job. Its result is null until it is successful.
    AcerModel:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        tail_marker:
          type: number
          title: Tail Marker
        tail_class:
          type: string
          enum:
          - gumbel
          - general
          title: Tail Class
        tail_index:
          anyOf:
          - type: string
            const: none
          - type: string
            enum:
            - hill
            - zipf
            - extrapolated
          title: Tail Index
          description: The estimator that fixed c.
        log_transform:
          type: boolean
          title: Log Transform
        diagnostics:
          $ref: '#/components/schemas/RateDiagnostics'
        k:
          type: integer
          title: K
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        kind:
          type: string
          const: acer
          title: Kind
        created:
          type: string
          format: date-time
          title: Created
        job:
          type: string
          title: Job
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
        version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Version
        feed:
          anyOf:
          - type: string
          - type: 'null'
          title: Feed
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - tail_marker
      - tail_class
      - tail_index
      - log_transform
      - diagnostics
      - k
      - id
      - kind
      - created
      - job
      - dataset
      - version
      - feed
      title: AcerModel
      description: A stored model, with the result of its fit.
    AcerRequest:
      properties:
        dataset:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          title: Dataset
        version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Version
          description: By default, the newest when the job is accepted.
        variable:
          type: string
          maxLength: 200
          minLength: 1
          pattern: ^[^\x00-\x1f\x7f]*$
          title: Variable
          description: A recognised name or a source column, in any letter case.
        start:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Start
        end:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: End
          description: 'Inclusive: 2011-12-31 takes in all of that day.'
        exclude:
          items:
            $ref: '#/components/schemas/TimeRange'
          type: array
          maxItems: 1000
          title: Exclude
          description: Time ranges to treat as not observed.
          default: []
        max_step:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Max Step
          description: The longest time that one reading may stand for. By default, the local sampling step.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
          default: upper
        return_periods:
          items:
            anyOf:
            - type: number
              maximum: 1000000000.0
              minimum: 1.0e-12
            - type: string
          type: array
          maxItems: 100
          minItems: 1
          title: Return Periods
          description: In years, or as durations such as 3h.
          default:
          - 2.0
          - 5.0
          - 10.0
          - 25.0
          - 50.0
          - 100.0
        convention:
          anyOf:
          - type: string
            enum:
            - annual-probability
            - recurrence
          - type: 'null'
          title: Convention
          description: 'annual-probability: exceeded in 1 year of T. recurrence: exceeded 1/T times a year on average.'
        confidence:
          type: number
          maximum: 0.999
          minimum: 0.5
          title: Confidence
          default: 0.95
        interval:
          anyOf:
          - type: string
            enum:
            - bootstrap
            - band
          - type: 'null'
          title: Interval
          description: By default bootstrap, over years or blocks. band refits the edges of the rates' confidence
            band.
        resamples:
          type: integer
          maximum: 10000.0
          minimum: 50.0
          title: Resamples
          default: 1000
        seed:
          type: integer
          exclusiveMaximum: 9.223372036854776e+18
          minimum: 0.0
          title: Seed
          default: 0
        tail_marker:
          anyOf:
          - type: number
          - type: 'null'
          title: Tail Marker
          description: The level at which the fitted tail starts, in the variable's unit. Chosen from the data if
            absent.
        tail_class:
          type: string
          enum:
          - gumbel
          - general
          title: Tail Class
          description: 'gumbel: q exp(-a (x - b)^c). general, for heavy tails: q (1 + a (x - b)^c)^-gamma.'
          default: gumbel
        tail_index:
          anyOf:
          - type: string
            enum:
            - none
            - hill
            - zipf
            - extrapolated
            - auto
          - type: 'null'
          title: Tail Index
          description: 'Fixes c from the largest readings; auto judges which estimator suits. By default none, or
            hill for a short

            record.'
        order_statistics:
          anyOf:
          - type: integer
            maximum: 10000000.0
            minimum: 10.0
          - type: 'null'
          title: Order Statistics
          description: How many of the largest readings hill and zipf use. By default a tenth.
        log_transform:
          type: boolean
          title: Log Transform
          description: Fit the logarithms of the readings, for a long tail.
          default: false
        k:
          anyOf:
          - type: integer
            maximum: 10000.0
            minimum: 1.0
          - type: 'null'
          title: K
          description: An exceedance counts if the k - 1 readings before it are not exceedances. Chosen from the
            data if absent.
      additionalProperties: false
      type: object
      required:
      - dataset
      - variable
      title: AcerRequest
    AcerResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        tail_marker:
          type: number
          title: Tail Marker
        tail_class:
          type: string
          enum:
          - gumbel
          - general
          title: Tail Class
        tail_index:
          anyOf:
          - type: string
            const: none
          - type: string
            enum:
            - hill
            - zipf
            - extrapolated
          title: Tail Index
          description: The estimator that fixed c.
        log_transform:
          type: boolean
          title: Log Transform
        diagnostics:
          $ref: '#/components/schemas/RateDiagnostics'
        k:
          type: integer
          title: K
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - tail_marker
      - tail_class
      - tail_index
      - log_transform
      - diagnostics
      - k
      title: AcerResult
      description: 'q, a and b are for one reading, on the fitted scale: after any logarithm, and negated for a
        lower tail.'
    Alert:
      properties:
        id:
          type: string
          title: Id
          description: The same in every attempt at delivery.
        code:
          type: string
          enum:
          - level-change
          - new-record
          - stale
          - run-failed
          - refit-failed
          - refit-held
          - refit-released
          - approved
          - gone-back
          title: Code
        message:
          type: string
          title: Message
        feed:
          type: string
          title: Feed
        feed_name:
          type: string
          title: Feed Name
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
        run:
          anyOf:
          - type: string
          - type: 'null'
          title: Run
        variable:
          anyOf:
          - type: string
          - type: 'null'
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        model:
          anyOf:
          - type: string
          - type: 'null'
          title: Model
        period:
          anyOf:
          - type: number
          - type: 'null'
          title: Period
        previous:
          anyOf:
          - type: number
          - type: 'null'
          title: Previous
          description: The level or record before.
        value:
          anyOf:
          - type: number
          - type: 'null'
          title: Value
          description: The level or record now.
        time:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Time
          description: When a new record was measured.
        by:
          anyOf:
          - type: string
          - type: 'null'
          title: By
          description: Who approved, or went back.
      type: object
      required:
      - id
      - code
      - message
      - feed
      - feed_name
      - dataset
      title: Alert
      description: Something to look at. This is also the body that the webhook receives.
    Approval:
      properties:
        by:
          anyOf:
          - type: string
          - type: 'null'
          title: By
          description: The name of the key or signed-on user. Null on a service with no keys.
        time:
          type: string
          format: date-time
          title: Time
        comment:
          anyOf:
          - type: string
          - type: 'null'
          title: Comment
        went_back:
          type: boolean
          title: Went Back
          description: True if it chose an earlier model, which then stands until another is approved.
      type: object
      required:
      - by
      - time
      - comment
      - went_back
      title: Approval
    ApprovalRequest:
      properties:
        model:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Model
          description: A held model, or one from the history to go back to. By default, every model that is held.
        comment:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Comment
      additionalProperties: false
      type: object
      title: ApprovalRequest
    Ar1Process:
      properties:
        process:
          type: string
          const: ar1
          title: Process
          default: ar1
        rho:
          type: number
          maximum: 0.99999
          minimum: -0.99999
          title: Rho
          description: The correlation from one step to the next.
        noise:
          type: string
          enum:
          - normal
          - exponential
          title: Noise
          default: normal
        mean:
          type: number
          maximum: 1.0e+30
          minimum: -1.0e+30
          title: Mean
          default: 0.0
        sd:
          type: number
          maximum: 1.0e+30
          minimum: 1.0e-30
          title: Sd
          default: 1.0
      additionalProperties: false
      type: object
      required:
      - rho
      title: Ar1Process
      description: Z' = rho Z + sqrt(1 - rho^2) W at every step, scaled to `mean` and `sd`.
    Band:
      properties:
        value:
          anyOf:
          - type: number
          - type: 'null'
          title: Value
        lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Lower
        upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Upper
      type: object
      required:
      - value
      - lower
      - upper
      title: Band
    Caution:
      properties:
        code:
          type: string
          title: Code
        message:
          type: string
          title: Message
      type: object
      required:
      - code
      - message
      title: Caution
      description: 'A warning: the result stands, but read this before using it.'
    ClimateJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: climate
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/ClimateResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: ClimateJob
      description: A job. Its result is null until it is successful.
    ClimateMonth:
      properties:
        hours:
          type: number
          title: Hours
        mean:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean
        sd:
          anyOf:
          - type: number
          - type: 'null'
          title: Sd
        min:
          anyOf:
          - type: number
          - type: 'null'
          title: Min
        median:
          anyOf:
          - type: number
          - type: 'null'
          title: Median
        p90:
          anyOf:
          - type: number
          - type: 'null'
          title: P90
        p99:
          anyOf:
          - type: number
          - type: 'null'
          title: P99
        max:
          anyOf:
          - type: number
          - type: 'null'
          title: Max
        month:
          type: integer
          title: Month
      type: object
      required:
      - hours
      - mean
      - sd
      - min
      - median
      - p90
      - p99
      - max
      - month
      title: ClimateMonth
    ClimateRequest:
      properties:
        dataset:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          title: Dataset
        version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Version
          description: By default, the newest when the job is accepted.
        variable:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Variable
          description: One variable to describe, in place of `variables`.
        start:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Start
        end:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: End
          description: 'Inclusive: 2011-12-31 takes in all of that day.'
        exclude:
          items:
            $ref: '#/components/schemas/TimeRange'
          type: array
          maxItems: 1000
          title: Exclude
          description: Time ranges to treat as not observed.
          default: []
        max_step:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Max Step
          description: The longest time that one reading may stand for. By default, the local sampling step.
        limits:
          anyOf:
          - items:
              patternProperties:
                ^[^\x00-\x1f\x7f]*$:
                  type: number
                  maximum: 1000000000000.0
                  minimum: -1000000000000.0
              propertyNames:
                maxLength: 200
                minLength: 1
              type: object
              maxProperties: 10
              minProperties: 1
            type: array
            maxItems: 12
          - type: 'null'
          title: Limits
          description: 'Each is a set of limits that must hold at once, as in [{"hs": 2, "wind_speed": 12}]. By
            default Hs of 1.5 m and

            of 2.5 m.'
        windows:
          items:
            type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          type: array
          maxItems: 8
          title: Windows
          description: How long the weather must stay within the limits, as in 24h.
          default:
          - PT12H
          - P1D
          - P3D
        variables:
          items:
            type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          type: array
          maxItems: 12
          title: Variables
          description: By default the waves, periods, wind, current and water level that the dataset has.
          default: []
        sectors:
          type: integer
          maximum: 36.0
          minimum: 4.0
          title: Sectors
          description: Equal sectors, the first centred on north.
          default: 12
      additionalProperties: false
      type: object
      required:
      - dataset
      title: ClimateRequest
    ClimateResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        statistics:
          items:
            $ref: '#/components/schemas/ClimateStatistics'
          type: array
          title: Statistics
        exceedance:
          items:
            $ref: '#/components/schemas/ExceedanceTable'
          type: array
          title: Exceedance
        roses:
          items:
            $ref: '#/components/schemas/ClimateRose'
          type: array
          title: Roses
        scatter:
          items:
            $ref: '#/components/schemas/ScatterTable'
          type: array
          title: Scatter
        operability:
          items:
            $ref: '#/components/schemas/Operability'
          type: array
          title: Operability
      type: object
      required:
      - provenance
      - statistics
      - exceedance
      - roses
      - scatter
      - operability
      title: ClimateResult
    ClimateRose:
      properties:
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        direction:
          type: string
          title: Direction
        classes:
          items:
            type: number
          type: array
          title: Classes
          description: Each class's lower edge. The last has no upper one.
        sectors:
          items:
            $ref: '#/components/schemas/RoseSector'
          type: array
          title: Sectors
      type: object
      required:
      - variable
      - unit
      - direction
      - classes
      - sectors
      title: ClimateRose
    ClimateSector:
      properties:
        hours:
          type: number
          title: Hours
        mean:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean
        sd:
          anyOf:
          - type: number
          - type: 'null'
          title: Sd
        min:
          anyOf:
          - type: number
          - type: 'null'
          title: Min
        median:
          anyOf:
          - type: number
          - type: 'null'
          title: Median
        p90:
          anyOf:
          - type: number
          - type: 'null'
          title: P90
        p99:
          anyOf:
          - type: number
          - type: 'null'
          title: P99
        max:
          anyOf:
          - type: number
          - type: 'null'
          title: Max
        from:
          type: number
          title: From
        to:
          type: number
          title: To
        share:
          type: number
          title: Share
          description: Of the time with a known direction.
      type: object
      required:
      - hours
      - mean
      - sd
      - min
      - median
      - p90
      - p99
      - max
      - from
      - to
      - share
      title: ClimateSector
    ClimateStatistics:
      properties:
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        years_observed:
          type: number
          title: Years Observed
        direction:
          anyOf:
          - type: string
          - type: 'null'
          title: Direction
        annual:
          $ref: '#/components/schemas/ClimateSummary'
        monthly:
          items:
            $ref: '#/components/schemas/ClimateMonth'
          type: array
          title: Monthly
        sectors:
          items:
            $ref: '#/components/schemas/ClimateSector'
          type: array
          title: Sectors
      type: object
      required:
      - variable
      - unit
      - years_observed
      - direction
      - annual
      - monthly
      - sectors
      title: ClimateStatistics
    ClimateSummary:
      properties:
        hours:
          type: number
          title: Hours
        mean:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean
        sd:
          anyOf:
          - type: number
          - type: 'null'
          title: Sd
        min:
          anyOf:
          - type: number
          - type: 'null'
          title: Min
        median:
          anyOf:
          - type: number
          - type: 'null'
          title: Median
        p90:
          anyOf:
          - type: number
          - type: 'null'
          title: P90
        p99:
          anyOf:
          - type: number
          - type: 'null'
          title: P99
        max:
          anyOf:
          - type: number
          - type: 'null'
          title: Max
      type: object
      required:
      - hours
      - mean
      - sd
      - min
      - median
      - p90
      - p99
      - max
      title: ClimateSummary
      description: Weighted by the time that each reading stands for. Null where nothing was observed.
    ClockError:
      properties:
        start:
          type: string
          format: date-time
          title: Start
        end:
          type: string
          format: date-time
          title: End
        minutes:
          type: integer
          title: Minutes
          description: How far the clock was ahead of that of the rest of the record.
      type: object
      required:
      - start
      - end
      - minutes
      title: ClockError
    CompanionCrossCheck:
      properties:
        terms:
          anyOf:
          - items:
              type: string
            type: array
          - type: 'null'
          title: Terms
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
          default: {}
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
      type: object
      title: CompanionCrossCheck
      description: The seasonal GEV of the companion values themselves.
    CompanionJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: companion
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/CompanionResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: CompanionJob
      description: A job. Its result is null until it is successful.
    CompanionModel:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        terms:
          items:
            type: string
          type: array
          title: Terms
          description: The seasonal terms. Those of a trend or a covariate are in `likelihood_ratio_tests`.
        aic:
          type: number
          title: Aic
        monthly:
          items:
            $ref: '#/components/schemas/CompanionMonth'
          type: array
          title: Monthly
        days:
          items:
            $ref: '#/components/schemas/DayLevels'
          type: array
          title: Days
        seasons:
          items:
            $ref: '#/components/schemas/SeasonLevels'
          type: array
          title: Seasons
        year:
          anyOf:
          - type: integer
          - type: 'null'
          title: Year
          description: The year in which the trend was read.
        years:
          items:
            $ref: '#/components/schemas/YearLevels'
          type: array
          title: Years
          description: 'With a trend: the record''s first and last years, and those asked for.'
        trend_origin:
          anyOf:
          - type: number
          - type: 'null'
          title: Trend Origin
          description: The decimal year at which the trend terms are 0.
        covariate_mean:
          anyOf:
          - type: number
          - type: 'null'
          title: Covariate Mean
          description: The value at which the covariate terms are 0.
        likelihood_ratio_tests:
          items:
            $ref: '#/components/schemas/EffectTest'
          type: array
          title: Likelihood Ratio Tests
        recurrence:
          items:
            $ref: '#/components/schemas/LevelRecurrence'
          type: array
          title: Recurrence
        selection:
          anyOf:
          - $ref: '#/components/schemas/TermSelection'
          - type: 'null'
          description: Null if the terms were fixed.
        stationary:
          $ref: '#/components/schemas/PlainFit'
          description: One GEV for all the maxima, with the whole year's levels.
        month_by_month:
          items:
            $ref: '#/components/schemas/MonthFit'
          type: array
          title: Month By Month
        sensitivity:
          items:
            $ref: '#/components/schemas/SensitivityCase'
          type: array
          title: Sensitivity
        diagnostics:
          $ref: '#/components/schemas/SeasonalDiagnostics'
        companion:
          type: string
          title: Companion
        companion_unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Companion Unit
        all_year:
          $ref: '#/components/schemas/CompanionRelation'
          description: One regression on all the pairs, read at the whole year's levels.
        cross_check:
          $ref: '#/components/schemas/CompanionCrossCheck'
        observations:
          items:
            $ref: '#/components/schemas/CompanionPair'
          type: array
          title: Observations
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        kind:
          type: string
          const: companion
          title: Kind
        created:
          type: string
          format: date-time
          title: Created
        job:
          type: string
          title: Job
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
        version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Version
        feed:
          anyOf:
          - type: string
          - type: 'null'
          title: Feed
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - terms
      - aic
      - monthly
      - days
      - seasons
      - year
      - years
      - trend_origin
      - covariate_mean
      - likelihood_ratio_tests
      - recurrence
      - selection
      - stationary
      - month_by_month
      - sensitivity
      - diagnostics
      - companion
      - companion_unit
      - all_year
      - cross_check
      - observations
      - id
      - kind
      - created
      - job
      - dataset
      - version
      - feed
      title: CompanionModel
      description: A stored model, with the result of its fit.
    CompanionMonth:
      properties:
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
          description: Why the regression or the levels are null, if they are.
        month:
          type: integer
          title: Month
        maxima:
          type: integer
          title: Maxima
        location:
          anyOf:
          - type: number
          - type: 'null'
          title: Location
        scale:
          anyOf:
          - type: number
          - type: 'null'
          title: Scale
        shape:
          anyOf:
          - type: number
          - type: 'null'
          title: Shape
        pairs:
          type: integer
          title: Pairs
        form:
          anyOf:
          - type: string
            enum:
            - linear
            - power
          - type: 'null'
          title: Form
        b:
          anyOf:
          - type: number
          - type: 'null'
          title: B
        a:
          anyOf:
          - type: number
          - type: 'null'
          title: A
        rmse:
          anyOf:
          - type: number
          - type: 'null'
          title: Rmse
        correlation:
          anyOf:
          - type: number
          - type: 'null'
          title: Correlation
        p_value:
          anyOf:
          - type: number
          - type: 'null'
          title: P Value
        delta:
          anyOf:
          - type: number
          - type: 'null'
          title: Delta
        fits:
          items:
            $ref: '#/components/schemas/FormFit'
          type: array
          title: Fits
          default: []
        design:
          items:
            $ref: '#/components/schemas/DesignRow'
          type: array
          title: Design
        curve:
          items:
            $ref: '#/components/schemas/CompanionPrediction'
          type: array
          title: Curve
          description: Across the observed maxima, for drawing.
          default: []
      type: object
      required:
      - return_levels
      - month
      - maxima
      - location
      - scale
      - shape
      - pairs
      - design
      title: CompanionMonth
    CompanionPair:
      properties:
        time:
          type: string
          format: date-time
          title: Time
        value:
          type: number
          title: Value
        companion:
          type: number
          title: Companion
        residual:
          anyOf:
          - type: number
          - type: 'null'
          title: Residual
          description: From its month's regression, in RMSEs.
      type: object
      required:
      - time
      - value
      - companion
      - residual
      title: CompanionPair
    CompanionPrediction:
      properties:
        companion:
          anyOf:
          - type: number
          - type: 'null'
          title: Companion
        lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Lower
          description: '`lower` and `upper` are the exact prediction limits of the companion, given the level.'
        upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Upper
        mean_lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean Lower
          description: '`mean_lower` and `mean_upper` are the limits of the regression line.'
        mean_upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean Upper
        simplified_lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Simplified Lower
        simplified_upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Simplified Upper
        level:
          anyOf:
          - type: number
          - type: 'null'
          title: Level
      type: object
      required:
      - level
      title: CompanionPrediction
    CompanionRelation:
      properties:
        pairs:
          type: integer
          title: Pairs
        form:
          anyOf:
          - type: string
            enum:
            - linear
            - power
          - type: 'null'
          title: Form
        b:
          anyOf:
          - type: number
          - type: 'null'
          title: B
        a:
          anyOf:
          - type: number
          - type: 'null'
          title: A
        rmse:
          anyOf:
          - type: number
          - type: 'null'
          title: Rmse
        correlation:
          anyOf:
          - type: number
          - type: 'null'
          title: Correlation
        p_value:
          anyOf:
          - type: number
          - type: 'null'
          title: P Value
        delta:
          anyOf:
          - type: number
          - type: 'null'
          title: Delta
        fits:
          items:
            $ref: '#/components/schemas/FormFit'
          type: array
          title: Fits
          default: []
        design:
          items:
            $ref: '#/components/schemas/DesignRow'
          type: array
          title: Design
        curve:
          items:
            $ref: '#/components/schemas/CompanionPrediction'
          type: array
          title: Curve
          description: Across the observed maxima, for drawing.
          default: []
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
          description: Why the regression or the levels are null, if they are.
      type: object
      required:
      - pairs
      - design
      title: CompanionRelation
      description: The chosen form's figures, and in `fits` those of each form that the values allow.
    CompanionRequest:
      properties:
        dataset:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          title: Dataset
        version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Version
          description: By default, the newest when the job is accepted.
        variable:
          type: string
          maxLength: 200
          minLength: 1
          pattern: ^[^\x00-\x1f\x7f]*$
          title: Variable
          description: A recognised name or a source column, in any letter case.
        start:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Start
        end:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: End
          description: 'Inclusive: 2011-12-31 takes in all of that day.'
        exclude:
          items:
            $ref: '#/components/schemas/TimeRange'
          type: array
          maxItems: 1000
          title: Exclude
          description: Time ranges to treat as not observed.
          default: []
        max_step:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Max Step
          description: The longest time that one reading may stand for. By default, the local sampling step.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
          default: upper
        return_periods:
          items:
            anyOf:
            - type: number
              maximum: 1000000000.0
              minimum: 1.0e-12
            - type: string
          type: array
          maxItems: 100
          minItems: 1
          title: Return Periods
          description: In years, or as durations such as 3h.
          default:
          - 2.0
          - 5.0
          - 10.0
          - 25.0
          - 50.0
          - 100.0
        convention:
          anyOf:
          - type: string
            enum:
            - annual-probability
            - recurrence
          - type: 'null'
          title: Convention
          description: 'annual-probability: exceeded in 1 year of T. recurrence: exceeded 1/T times a year on average.'
        confidence:
          type: number
          maximum: 0.999
          minimum: 0.5
          title: Confidence
          default: 0.95
        interval:
          anyOf:
          - type: string
            enum:
            - profile
            - delta
            - bootstrap
          - type: 'null'
          title: Interval
          description: By default profile, which alone allows for a stepwise choice of terms.
        resamples:
          type: integer
          maximum: 5000.0
          minimum: 50.0
          title: Resamples
          default: 1000
        seed:
          type: integer
          exclusiveMaximum: 9.223372036854776e+18
          minimum: 0.0
          title: Seed
          default: 0
        min_coverage:
          type: number
          maximum: 1.0
          minimum: 0.0
          title: Min Coverage
          description: A block observed for less than this share of its length is incomplete.
          default: 0.6
        incomplete_blocks:
          type: string
          enum:
          - keep-high
          - drop
          title: Incomplete Blocks
          description: keep-high keeps an incomplete block whose maximum is above the median of the complete ones.
          default: keep-high
        terms:
          anyOf:
          - items:
              type: string
              enum:
              - location-annual
              - location-semiannual
              - scale-annual
              - scale-semiannual
              - shape
              - shape-annual
              - shape-semiannual
            type: array
            maxItems: 7
          - type: 'null'
          title: Terms
          description: Chosen stepwise by AIC if absent. An empty list is a stationary Gumbel.
        block:
          anyOf:
          - type: string
            enum:
            - month
            - year
            - none
          - type: 'null'
          title: Block
          description: By default month, or none for readings that are monthly or annual maxima already.
        year_start_month:
          type: integer
          maximum: 12.0
          minimum: 1.0
          title: Year Start Month
          description: For annual maxima.
          default: 1
        days:
          items:
            type: string
            examples:
            - 09-15
          type: array
          maxItems: 366
          title: Days
          description: Days of the year to give levels for, as in 09-15.
          default: []
        seasons:
          items:
            $ref: '#/components/schemas/Season'
          type: array
          maxItems: 24
          title: Seasons
          description: Parts of the year to give levels for, such as a construction window.
          default: []
        levels:
          items:
            type: number
          type: array
          maxItems: 100
          title: Levels
          description: Values to give the recurrence of. By default, the most extreme in the sample.
          default: []
        trend:
          items:
            type: string
            enum:
            - location
            - scale
          type: array
          maxItems: 2
          title: Trend
          description: The parameters that change linearly with time. true means the location.
          default: []
        year:
          anyOf:
          - type: integer
            maximum: 9999.0
            minimum: 1.0
          - type: 'null'
          title: Year
          description: The year in which a trend is read. By default, the record's last.
        years:
          items:
            type: integer
            maximum: 9999.0
            minimum: 1.0
          type: array
          maxItems: 50
          title: Years
          description: More years to give the whole year's levels for.
          default: []
        covariate:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Covariate
          description: A variable, such as a climate index. Its mean over each block enters the fit.
        covariate_in:
          items:
            type: string
            enum:
            - location
            - scale
          type: array
          maxItems: 2
          minItems: 1
          title: Covariate In
          description: The parameters that change linearly with the covariate.
          default:
          - location
        covariate_value:
          anyOf:
          - type: number
            maximum: 1000000000000000.0
            minimum: -1000000000000000.0
          - type: 'null'
          title: Covariate Value
          description: Give levels for this value of the covariate. By default they allow for all its observed values.
        covariate_dataset:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Covariate Dataset
          description: The dataset that holds the covariate, if it is another.
        covariate_version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Covariate Version
        events:
          items:
            $ref: '#/components/schemas/NamedEvent'
          type: array
          maxItems: 20
          title: Events
          description: Events to leave out, one at a time and all together, in the sensitivity table only.
          default: []
        window:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Window
          description: The length of the first and last windows in the sensitivity table. By default 20y, or half
            a shorter record.
        companion:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Companion
          description: The variable that comes with each maximum. By default wind_speed, or hs for the maxima of
            wind_speed.
        form:
          type: string
          enum:
          - linear
          - power
          - auto
          title: Form
          description: 'linear: b + a x. power: b x^a. auto takes the more likely in each month.'
          default: auto
        tolerance:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Tolerance
          description: How far from a maximum its companion may be read. By default half the companion's step, from
            1h to 12h.
        delta:
          anyOf:
          - type: number
            maximum: 10.0
            exclusiveMinimum: 0.0
          - type: 'null'
          title: Delta
          description: The simplified limits are this many RMSEs either side. By default, Student's t for the pairs.
      additionalProperties: false
      type: object
      required:
      - dataset
      - variable
      title: CompanionRequest
    CompanionResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        terms:
          items:
            type: string
          type: array
          title: Terms
          description: The seasonal terms. Those of a trend or a covariate are in `likelihood_ratio_tests`.
        aic:
          type: number
          title: Aic
        monthly:
          items:
            $ref: '#/components/schemas/CompanionMonth'
          type: array
          title: Monthly
        days:
          items:
            $ref: '#/components/schemas/DayLevels'
          type: array
          title: Days
        seasons:
          items:
            $ref: '#/components/schemas/SeasonLevels'
          type: array
          title: Seasons
        year:
          anyOf:
          - type: integer
          - type: 'null'
          title: Year
          description: The year in which the trend was read.
        years:
          items:
            $ref: '#/components/schemas/YearLevels'
          type: array
          title: Years
          description: 'With a trend: the record''s first and last years, and those asked for.'
        trend_origin:
          anyOf:
          - type: number
          - type: 'null'
          title: Trend Origin
          description: The decimal year at which the trend terms are 0.
        covariate_mean:
          anyOf:
          - type: number
          - type: 'null'
          title: Covariate Mean
          description: The value at which the covariate terms are 0.
        likelihood_ratio_tests:
          items:
            $ref: '#/components/schemas/EffectTest'
          type: array
          title: Likelihood Ratio Tests
        recurrence:
          items:
            $ref: '#/components/schemas/LevelRecurrence'
          type: array
          title: Recurrence
        selection:
          anyOf:
          - $ref: '#/components/schemas/TermSelection'
          - type: 'null'
          description: Null if the terms were fixed.
        stationary:
          $ref: '#/components/schemas/PlainFit'
          description: One GEV for all the maxima, with the whole year's levels.
        month_by_month:
          items:
            $ref: '#/components/schemas/MonthFit'
          type: array
          title: Month By Month
        sensitivity:
          items:
            $ref: '#/components/schemas/SensitivityCase'
          type: array
          title: Sensitivity
        diagnostics:
          $ref: '#/components/schemas/SeasonalDiagnostics'
        companion:
          type: string
          title: Companion
        companion_unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Companion Unit
        all_year:
          $ref: '#/components/schemas/CompanionRelation'
          description: One regression on all the pairs, read at the whole year's levels.
        cross_check:
          $ref: '#/components/schemas/CompanionCrossCheck'
        observations:
          items:
            $ref: '#/components/schemas/CompanionPair'
          type: array
          title: Observations
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - terms
      - aic
      - monthly
      - days
      - seasons
      - year
      - years
      - trend_origin
      - covariate_mean
      - likelihood_ratio_tests
      - recurrence
      - selection
      - stationary
      - month_by_month
      - sensitivity
      - diagnostics
      - companion
      - companion_unit
      - all_year
      - cross_check
      - observations
      title: CompanionResult
      description: The seasonal fit of the variable, with its companion month by month.
    CompareJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: compare
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/CompareResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: CompareJob
      description: A job. Its result is null until it is successful.
    CompareRequest:
      properties:
        dataset:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          title: Dataset
        version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Version
          description: By default, the newest when the job is accepted.
        variable:
          type: string
          maxLength: 200
          minLength: 1
          pattern: ^[^\x00-\x1f\x7f]*$
          title: Variable
          description: A recognised name or a source column. It may be left out if `variables` is given.
        start:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Start
        end:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: End
          description: 'Inclusive: 2011-12-31 takes in all of that day.'
        exclude:
          items:
            $ref: '#/components/schemas/TimeRange'
          type: array
          maxItems: 1000
          title: Exclude
          description: Time ranges to treat as not observed.
          default: []
        max_step:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Max Step
          description: The longest time that one reading may stand for. By default, the local sampling step.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
          default: upper
        return_periods:
          items:
            anyOf:
            - type: number
              maximum: 1000000000.0
              minimum: 1.0e-12
            - type: string
          type: array
          maxItems: 100
          minItems: 1
          title: Return Periods
          description: In years, or as durations such as 3h.
          default:
          - 2.0
          - 5.0
          - 10.0
          - 25.0
          - 50.0
          - 100.0
        convention:
          anyOf:
          - type: string
            enum:
            - annual-probability
            - recurrence
          - type: 'null'
          title: Convention
          description: For all the methods. By default recurrence.
        confidence:
          type: number
          maximum: 0.999
          minimum: 0.5
          title: Confidence
          default: 0.95
        interval:
          anyOf:
          - type: string
            const: bootstrap
          - type: 'null'
          title: Interval
          description: By default, each method's own.
        resamples:
          type: integer
          maximum: 10000.0
          minimum: 50.0
          title: Resamples
          default: 1000
        seed:
          type: integer
          exclusiveMaximum: 9.223372036854776e+18
          minimum: 0.0
          title: Seed
          default: 0
        cyclones:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Cyclones
          description: Whether tropical cyclones reach the site. If absent, the record's own evidence is weighed.
        shape_prior:
          anyOf:
          - $ref: '#/components/schemas/ShapePrior'
          - type: 'null'
        maximum:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: -1000000000000.0
          - type: 'null'
          title: Maximum
          description: A physical bound that no level can pass, such as a depth limit. For a lower tail, the lowest
            possible value.
        history:
          anyOf:
          - $ref: '#/components/schemas/StormHistory'
          - type: 'null'
        variables:
          items:
            type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          type: array
          maxItems: 30
          title: Variables
          description: Several variables for one table, such as the layers of a current profile.
          default: []
        methods:
          items:
            type: string
            enum:
            - design
            - pot
            - acer
            - acer-corrected
            - gev
            - gumbel
            - pot-exponential
            - pot-weibull
          type: array
          maxItems: 20
          minItems: 1
          title: Methods
          description: design is recommended wherever it gives a level. Without it, the one nearest to the rest
            is.
          default:
          - design
          - pot
          - acer
          - acer-corrected
          - gev
          - gumbel
          - pot-exponential
          - pot-weibull
        block:
          anyOf:
          - type: string
            enum:
            - year
            - month
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          title: Block
          description: 'For gev and gumbel: year, month or a duration.'
          default: year
        threshold:
          anyOf:
          - type: number
          - type: 'null'
          title: Threshold
          description: For the pot methods. Chosen from the data if absent.
        separation:
          type: string
          title: Separation
          description: For the pot methods.
          default: P3D
          examples:
          - 72h
          - 30min
          - 0.1s
        years_observed:
          anyOf:
          - type: number
            maximum: 1000000.0
            minimum: 1.0e-06
          - type: 'null'
          title: Years Observed
          description: For a record that holds only storms or only the stormy season. Only design and the pot methods
            can use it.
        k:
          anyOf:
          - type: integer
            maximum: 10000.0
            minimum: 1.0
          - type: 'null'
          title: K
          description: For the acer methods. Chosen from the data if absent.
        tail_marker:
          anyOf:
          - type: number
          - type: 'null'
          title: Tail Marker
          description: For the acer methods. Chosen from the data if absent.
        tail_index:
          anyOf:
          - type: string
            enum:
            - hill
            - zipf
            - extrapolated
          - type: string
            const: auto
          title: Tail Index
          description: For acer-corrected.
          default: hill
      additionalProperties: false
      type: object
      required:
      - dataset
      title: CompareRequest
    CompareResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            anyOf:
            - $ref: '#/components/schemas/DesignLevel'
            - $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        recommended:
          type: string
          enum:
          - design
          - pot
          - acer
          - acer-corrected
          - gev
          - gumbel
          - pot-exponential
          - pot-weibull
          title: Recommended
        reason:
          type: string
          title: Reason
        methods:
          additionalProperties:
            anyOf:
            - $ref: '#/components/schemas/GevResult'
            - $ref: '#/components/schemas/PotResult'
            - $ref: '#/components/schemas/AcerResult'
            - $ref: '#/components/schemas/DesignResult'
          type: object
          title: Methods
          description: Each is a stored model of its own kind.
        failures:
          additionalProperties:
            type: string
          type: object
          title: Failures
          description: Why each method that is missing from `methods` could not be fitted.
        variables:
          items:
            $ref: '#/components/schemas/VariableComparison'
          type: array
          title: Variables
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - recommended
      - reason
      - methods
      - failures
      - variables
      title: CompareResult
      description: 'The shared fields are the recommended method''s, and if that is not design the limits allow
        for the choice too.


        All but `variables` and `warnings` describe the first variable that could be fitted.'
    ComparedModel:
      properties:
        terms:
          items:
            type: string
          type: array
          title: Terms
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        aic:
          anyOf:
          - type: number
          - type: 'null'
          title: Aic
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
      type: object
      required:
      - terms
      title: ComparedModel
    ComponentEstimate:
      properties:
        beta:
          anyOf:
          - type: number
          - type: 'null'
          title: Beta
          description: The reliability index, -Phi^-1(pf).
        pf:
          anyOf:
          - type: number
          - type: 'null'
          title: Pf
        lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Lower
          description: With `upper`, the interval of pf.
        upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Upper
        beta_lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Beta Lower
        beta_upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Beta Upper
        design_point:
          anyOf:
          - additionalProperties:
              anyOf:
              - type: number
              - type: 'null'
            type: object
          - type: 'null'
          title: Design Point
          description: The likeliest values at failure.
        alpha:
          anyOf:
          - additionalProperties:
              anyOf:
              - type: number
              - type: 'null'
            type: object
          - type: 'null'
          title: Alpha
          description: 'Sensitivities: positive for a load, negative for a resistance. Their squares add to 1.'
        converged:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Converged
        iterations:
          anyOf:
          - type: integer
          - type: 'null'
          title: Iterations
        samples:
          anyOf:
          - type: integer
          - type: 'null'
          title: Samples
        failures:
          anyOf:
          - type: integer
          - type: 'null'
          title: Failures
        undefined:
          anyOf:
          - type: integer
          - type: 'null'
          title: Undefined
          description: Samples on which the limit state has no value.
      type: object
      required:
      - beta
      - pf
      - lower
      - upper
      - beta_lower
      - beta_upper
      - design_point
      - alpha
      - converged
      - iterations
      - samples
      - failures
      - undefined
      title: ComponentEstimate
      description: A field is null where the method has no such thing.
    Contour:
      properties:
        period:
          type: number
          title: Period
          description: The return period, in years.
        level:
          type: number
          title: Level
          description: The model's level, which is the contour's top.
        points:
          items:
            items:
              type: number
            type: array
          type: array
          title: Points
          description: A closed polygon of [x, y], in the order of `variables`.
        design_points:
          items:
            $ref: '#/components/schemas/ContourPoint'
          type: array
          title: Design Points
        worst:
          anyOf:
          - $ref: '#/components/schemas/ContourPoint'
          - type: 'null'
          description: Where the response is highest. Null with no response.
        hours_outside:
          type: number
          title: Hours Outside
          description: Of the record.
        storms_outside:
          type: integer
          title: Storms Outside
          description: Readings outside that are more than 72 hours apart belong to different storms.
        steepest:
          anyOf:
          - type: number
          - type: 'null'
          title: Steepest
          description: The highest 2 pi Hs / (g T^2) on the contour. Null unless the variables are Hs and a period.
      type: object
      required:
      - period
      - level
      - points
      - design_points
      - worst
      - hours_outside
      - storms_outside
      - steepest
      title: Contour
    ContourJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: contour
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/ContourResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: ContourJob
      description: A job. Its result is null until it is successful.
    ContourPoint:
      properties:
        label:
          type: string
          title: Label
        point:
          items:
            type: number
          type: array
          title: Point
          description: In the order of `variables`.
        response:
          anyOf:
          - type: number
          - type: 'null'
          title: Response
      type: object
      required:
      - label
      - point
      title: ContourPoint
    ContourRequest:
      properties:
        dataset:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Dataset
          description: By default, the one that the model was fitted to.
        version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Version
          description: By default, the newest when the job is accepted.
        variable:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Variable
          description: With no model, the variable to fit a design model to. By default hs.
        start:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Start
        end:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: End
          description: 'Inclusive: 2011-12-31 takes in all of that day.'
        exclude:
          items:
            $ref: '#/components/schemas/TimeRange'
          type: array
          maxItems: 1000
          title: Exclude
          description: Time ranges to treat as not observed.
          default: []
        max_step:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Max Step
          description: The longest time that one reading may stand for. By default, the local sampling step.
        model:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Model
          description: The id of a stored fit, usually of Hs. With none, a design model is fitted to the dataset.
        return_periods:
          items:
            anyOf:
            - type: number
              maximum: 1000000000.0
              minimum: 1.0e-12
            - type: string
          type: array
          maxItems: 20
          minItems: 1
          title: Return Periods
          description: In years.
          default:
          - 2.0
          - 5.0
          - 10.0
          - 25.0
          - 50.0
          - 100.0
        cyclones:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Cyclones
          description: 'With no model: whether tropical cyclones reach the site. Leave it out if that is unknown.'
        convention:
          anyOf:
          - type: string
            enum:
            - annual-probability
            - recurrence
          - type: 'null'
          title: Convention
          description: By default, the model's.
        confidence:
          type: number
          maximum: 0.999
          minimum: 0.5
          title: Confidence
          default: 0.95
        variables:
          anyOf:
          - items:
              type: string
              maxLength: 200
              minLength: 1
              pattern: ^[^\x00-\x1f\x7f]*$
            type: array
            maxItems: 2
            minItems: 2
          - type: 'null'
          title: Variables
          description: The two variables, in the order of the points. By default hs and its period.
        response:
          anyOf:
          - type: string
            maxLength: 2000
            minLength: 1
          - type: 'null'
          title: Response
          description: A formula in the two variables, such as hs^2 / tz. Each contour then gives the point where
            it is highest.
      additionalProperties: false
      type: object
      title: ContourRequest
    ContourResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        variable:
          type: string
          title: Variable
          description: The variable of the model.
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the model's design level is impossible, if it is. The numbers are then arithmetic only.
        variables:
          items:
            type: string
          type: array
          title: Variables
        units:
          items:
            anyOf:
            - type: string
            - type: 'null'
          type: array
          title: Units
        years_paired:
          type: number
          title: Years Paired
          description: The time for which both variables are known.
        contours:
          items:
            $ref: '#/components/schemas/Contour'
          type: array
          title: Contours
        record:
          items:
            items:
              type: number
            type: array
          type: array
          title: Record
          description: The pairs, thinned to one in each cell of a fine grid, for drawing.
      type: object
      required:
      - provenance
      - variable
      - convention
      - variables
      - units
      - years_paired
      - contours
      - record
      title: ContourResult
    CorrelatedPair:
      properties:
        variables:
          items:
            type: string
            maxLength: 40
            minLength: 1
          type: array
          maxItems: 2
          minItems: 2
          title: Variables
        rho:
          type: number
          exclusiveMaximum: 1.0
          exclusiveMinimum: -1.0
          title: Rho
          description: Pearson's coefficient between the variables themselves.
      additionalProperties: false
      type: object
      required:
      - variables
      - rho
      title: CorrelatedPair
      description: Also written as ["R", "L", 0.3].
    CorrelationEcho:
      properties:
        variables:
          items:
            type: string
          type: array
          title: Variables
        rho:
          type: number
          title: Rho
        score_rho:
          type: number
          title: Score Rho
          description: The correlation of the normal scores that gives `rho`.
      type: object
      required:
      - variables
      - rho
      - score_rho
      title: CorrelationEcho
    CyclePoint:
      properties:
        fraction:
          type: number
          title: Fraction
        location:
          anyOf:
          - type: number
          - type: 'null'
          title: Location
        scale:
          anyOf:
          - type: number
          - type: 'null'
          title: Scale
        shape:
          anyOf:
          - type: number
          - type: 'null'
          title: Shape
        levels:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Levels
      type: object
      required:
      - fraction
      - location
      - scale
      - shape
      - levels
      title: CyclePoint
      description: The model on one day of the year. `levels` follow the order of the return periods.
    Dataset:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        name:
          type: string
          title: Name
        version:
          type: integer
          title: Version
        created:
          type: string
          format: date-time
          title: Created
        version_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Version By
          description: Who made this version.
        timezone:
          anyOf:
          - type: string
          - type: 'null'
          title: Timezone
          description: The zone that its first files' times were converted from. Rows that are added with no zone
            are taken in it.
        notes:
          items:
            type: string
          type: array
          title: Notes
          description: What was dropped or assumed in reading this version, and why.
        variables:
          additionalProperties:
            $ref: '#/components/schemas/VariableSummary'
          type: object
          title: Variables
        source:
          anyOf:
          - $ref: '#/components/schemas/DatasetSource'
          - type: 'null'
          description: Null for a record that was computed, or first stored by release 0.1.0.
      type: object
      required:
      - id
      - name
      - version
      - created
      - notes
      - variables
      title: Dataset
    DatasetChanges:
      properties:
        name:
          type: string
          maxLength: 200
          minLength: 1
          pattern: ^[^\x00-\x1f\x7f]*$
          title: Name
      additionalProperties: false
      type: object
      required:
      - name
      title: DatasetChanges
    DatasetCoverage:
      properties:
        variable:
          type: string
          title: Variable
        version:
          type: integer
          title: Version
        years_observed:
          type: number
          title: Years Observed
        years:
          items:
            $ref: '#/components/schemas/YearCoverage'
          type: array
          title: Years
        months:
          items:
            $ref: '#/components/schemas/MonthCoverage'
          type: array
          title: Months
      type: object
      required:
      - variable
      - version
      - years_observed
      - years
      - months
      title: DatasetCoverage
      description: Observed time after quality control.
    DatasetPreview:
      properties:
        name:
          type: string
          title: Name
        notes:
          items:
            type: string
          type: array
          title: Notes
        variables:
          additionalProperties:
            $ref: '#/components/schemas/VariableSummary'
          type: object
          title: Variables
        new_rows:
          type: integer
          title: New Rows
        revised_rows:
          type: integer
          title: Revised Rows
        files:
          items:
            $ref: '#/components/schemas/FileReport'
          type: array
          title: Files
        rows:
          items:
            $ref: '#/components/schemas/PreviewRow'
          type: array
          title: Rows
          description: The earliest ten of the upload, before quality control.
      type: object
      required:
      - name
      - notes
      - variables
      - new_rows
      - revised_rows
      - files
      - rows
      title: DatasetPreview
      description: What an upload would store.
    DatasetSource:
      properties:
        files:
          items:
            type: string
          type: array
          title: Files
          description: The first 200 names.
          default: []
        more_files:
          type: boolean
          title: More Files
          default: false
        providers:
          items:
            type: string
          type: array
          title: Providers
          default: []
        options:
          additionalProperties:
            type: string
          type: object
          title: Options
          description: The options of the first upload.
          default: {}
        latitude:
          anyOf:
          - type: number
          - type: 'null'
          title: Latitude
        longitude:
          anyOf:
          - type: number
          - type: 'null'
          title: Longitude
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: The datum of its water level, in the file's words.
      type: object
      title: DatasetSource
      description: The files that a dataset was read from, and what they state of their place.
    DatumStep:
      properties:
        time:
          type: string
          format: date-time
          title: Time
        size:
          type: number
          title: Size
      type: object
      required:
      - time
      - size
      title: DatumStep
    DayLevels:
      properties:
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
          description: Why the levels are null, if they are.
        day:
          type: string
          title: Day
      type: object
      required:
      - return_levels
      - day
      title: DayLevels
      description: For a month's exposure centred on the day.
    DesignDiagnostics:
      properties:
        shape_prior:
          additionalProperties:
            type: number
          type: object
          title: Shape Prior
        prior_share:
          type: number
          title: Prior Share
          description: 'How much of what is known of the shape is the prior''s: its posterior variance over its
            prior variance.'
        effective_draws:
          type: number
          title: Effective Draws
          description: How many independent draws the posterior is worth.
        seasons:
          anyOf:
          - $ref: '#/components/schemas/PopulationSeasons'
          - type: 'null'
      type: object
      required:
      - shape_prior
      - prior_share
      - effective_draws
      - seasons
      title: DesignDiagnostics
    DesignJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: design
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/DesignResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: DesignJob
      description: A job. Its result is null until it is successful.
    DesignLevel:
      properties:
        period:
          type: number
          title: Period
          description: In years.
        level:
          anyOf:
          - type: number
          - type: 'null'
          title: Level
        lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Lower
        upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Upper
        predictive:
          anyOf:
          - type: number
          - type: 'null'
          title: Predictive
          description: The level whose chance of being passed, averaged over the uncertainty, is the stated one.
      type: object
      required:
      - period
      - level
      - lower
      - upper
      - predictive
      title: DesignLevel
    DesignModel:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/DesignLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        two_populations:
          type: number
          title: Two Populations
          description: The chance that there is a second population of rarer, larger storms, such as cyclones.
        findings:
          items:
            type: string
          type: array
          title: Findings
          description: What was found, in plain words.
        dated:
          type: boolean
          title: Dated
          description: False if the record has no calendar, so that the storms' times count from 1970-01-01.
        direction:
          anyOf:
          - type: string
          - type: 'null'
          title: Direction
        storms:
          items:
            $ref: '#/components/schemas/DesignStorm'
          type: array
          title: Storms
          description: Those over the threshold, the largest first. With `detrend`, at the level of the record's
            end.
        monthly:
          items:
            $ref: '#/components/schemas/DesignMonth'
          type: array
          title: Monthly
          description: Empty for a record with no dates within the year.
        sectors:
          items:
            $ref: '#/components/schemas/DesignSector'
          type: array
          title: Sectors
          description: Empty with no direction.
        diagnostics:
          $ref: '#/components/schemas/DesignDiagnostics'
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        kind:
          type: string
          const: design
          title: Kind
        created:
          type: string
          format: date-time
          title: Created
        job:
          type: string
          title: Job
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
        version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Version
        feed:
          anyOf:
          - type: string
          - type: 'null'
          title: Feed
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - two_populations
      - findings
      - dated
      - direction
      - storms
      - monthly
      - sectors
      - diagnostics
      - id
      - kind
      - created
      - job
      - dataset
      - version
      - feed
      title: DesignModel
      description: A stored model, with the result of its fit.
    DesignMonth:
      properties:
        month:
          type: integer
          title: Month
        return_levels:
          items:
            $ref: '#/components/schemas/DesignLevel'
          type: array
          title: Return Levels
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
          description: Why a level is null, if one is.
      type: object
      required:
      - month
      - return_levels
      title: DesignMonth
    DesignRequest:
      properties:
        dataset:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          title: Dataset
        version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Version
          description: By default, the newest when the job is accepted.
        variable:
          type: string
          maxLength: 200
          minLength: 1
          pattern: ^[^\x00-\x1f\x7f]*$
          title: Variable
          description: A recognised name or a source column, in any letter case.
        start:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Start
        end:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: End
          description: 'Inclusive: 2011-12-31 takes in all of that day.'
        exclude:
          items:
            $ref: '#/components/schemas/TimeRange'
          type: array
          maxItems: 1000
          title: Exclude
          description: Time ranges to treat as not observed.
          default: []
        max_step:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Max Step
          description: The longest time that one reading may stand for. By default, the local sampling step.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
          default: upper
        return_periods:
          items:
            anyOf:
            - type: number
              maximum: 1000000000.0
              minimum: 1.0e-12
            - type: string
          type: array
          maxItems: 100
          minItems: 1
          title: Return Periods
          description: In years, or as durations such as 3h.
          default:
          - 2.0
          - 5.0
          - 10.0
          - 25.0
          - 50.0
          - 100.0
        convention:
          anyOf:
          - type: string
            enum:
            - annual-probability
            - recurrence
          - type: 'null'
          title: Convention
          description: 'annual-probability: exceeded in 1 year of T. recurrence: exceeded 1/T times a year on average.'
        confidence:
          type: number
          maximum: 0.999
          minimum: 0.5
          title: Confidence
          default: 0.95
        interval:
          anyOf:
          - type: string
            const: posterior
          - type: 'null'
          title: Interval
        resamples:
          type: integer
          maximum: 100000.0
          minimum: 50.0
          title: Resamples
          default: 1000
        seed:
          type: integer
          exclusiveMaximum: 9.223372036854776e+18
          minimum: 0.0
          title: Seed
          default: 0
        cyclones:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Cyclones
          description: Whether tropical cyclones reach the site. If absent, the record's own evidence is weighed.
        shape_prior:
          anyOf:
          - $ref: '#/components/schemas/ShapePrior'
          - type: 'null'
        maximum:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: -1000000000000.0
          - type: 'null'
          title: Maximum
          description: A physical bound that no level can pass, such as a depth limit. For a lower tail, the lowest
            possible value.
        history:
          anyOf:
          - $ref: '#/components/schemas/StormHistory'
          - type: 'null'
        direction:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Direction
          description: In degrees. By default the variable's own, such as wave_direction for hs, if the dataset
            has it.
        sectors:
          anyOf:
          - type: integer
            maximum: 36.0
            minimum: 1.0
          - items:
              $ref: '#/components/schemas/SectorRange'
            type: array
            maxItems: 36
            minItems: 1
          title: Sectors
          description: A number of equal sectors, the first centred on north, or a list of ranges that do not overlap.
          default: 12
        detrend:
          anyOf:
          - type: string
          - type: 'null'
          title: Detrend
          description: 'linear, or the date of a step. Earlier readings are then brought to the level of the record''s
            end. By default

            only an evident step is taken out, and with none not even that.'
          examples:
          - linear
          - '2003-01-01'
        years_observed:
          anyOf:
          - type: number
            maximum: 1000000.0
            minimum: 1.0e-06
          - type: 'null'
          title: Years Observed
          description: The years that the record stands for, if it holds only storms or only one season.
        threshold:
          anyOf:
          - type: number
          - type: 'null'
          title: Threshold
          description: In the variable's unit. By default, the one that leaves twelve storms a year.
        separation:
          type: string
          title: Separation
          description: A storm's peak is the highest reading within this time either side.
          default: P3D
          examples:
          - 72h
          - 30min
          - 0.1s
      additionalProperties: false
      type: object
      required:
      - dataset
      - variable
      title: DesignRequest
    DesignResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/DesignLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        two_populations:
          type: number
          title: Two Populations
          description: The chance that there is a second population of rarer, larger storms, such as cyclones.
        findings:
          items:
            type: string
          type: array
          title: Findings
          description: What was found, in plain words.
        dated:
          type: boolean
          title: Dated
          description: False if the record has no calendar, so that the storms' times count from 1970-01-01.
        direction:
          anyOf:
          - type: string
          - type: 'null'
          title: Direction
        storms:
          items:
            $ref: '#/components/schemas/DesignStorm'
          type: array
          title: Storms
          description: Those over the threshold, the largest first. With `detrend`, at the level of the record's
            end.
        monthly:
          items:
            $ref: '#/components/schemas/DesignMonth'
          type: array
          title: Monthly
          description: Empty for a record with no dates within the year.
        sectors:
          items:
            $ref: '#/components/schemas/DesignSector'
          type: array
          title: Sectors
          description: Empty with no direction.
        diagnostics:
          $ref: '#/components/schemas/DesignDiagnostics'
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - two_populations
      - findings
      - dated
      - direction
      - storms
      - monthly
      - sectors
      - diagnostics
      title: DesignResult
      description: '`level` is the posterior median. `parameters` are posterior medians too, and `standard_errors`
        posterior sds.'
    DesignRow:
      properties:
        companion:
          anyOf:
          - type: number
          - type: 'null'
          title: Companion
        lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Lower
          description: '`lower` and `upper` are the exact prediction limits of the companion, given the level.'
        upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Upper
        mean_lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean Lower
          description: '`mean_lower` and `mean_upper` are the limits of the regression line.'
        mean_upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean Upper
        simplified_lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Simplified Lower
        simplified_upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Simplified Upper
        level:
          anyOf:
          - type: number
          - type: 'null'
          title: Level
        period:
          type: number
          title: Period
        level_lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Level Lower
        level_upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Level Upper
        cross_check:
          anyOf:
          - type: number
          - type: 'null'
          title: Cross Check
          description: The level for the same period from the companion's own seasonal GEV.
      type: object
      required:
      - level
      - period
      - level_lower
      - level_upper
      - cross_check
      title: DesignRow
    DesignSeaState:
      properties:
        return_period:
          type: number
          title: Return Period
          description: In years.
        hs:
          anyOf:
          - type: number
          - type: 'null'
          title: Hs
          description: The model's level.
        hs_lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Hs Lower
        hs_upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Hs Upper
        unbroken_hs:
          anyOf:
          - type: number
          - type: 'null'
          title: Unbroken Hs
          description: hs, or the most that the depth can hold if that is less.
        period:
          $ref: '#/components/schemas/StormSpread'
          description: In seconds, of the variable that the result's `period` names.
        periods:
          additionalProperties:
            $ref: '#/components/schemas/StormSpread'
          type: object
          title: Periods
          description: Each period of the record, such as tp and tz.
        hmax:
          anyOf:
          - type: number
          - type: 'null'
          title: Hmax
          description: The single wave of this return period, over all storms.
        hmax_lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Hmax Lower
        hmax_upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Hmax Upper
        crest:
          anyOf:
          - type: number
          - type: 'null'
          title: Crest
          description: The crest of this return period, above still water.
        crest_lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Crest Lower
        crest_upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Crest Upper
        associated:
          additionalProperties:
            $ref: '#/components/schemas/StormSpread'
          type: object
          title: Associated
      type: object
      required:
      - return_period
      - hs
      - hs_lower
      - hs_upper
      - unbroken_hs
      - period
      - periods
      - hmax
      - hmax_lower
      - hmax_upper
      - crest
      - crest_lower
      - crest_upper
      - associated
      title: DesignSeaState
    DesignSector:
      properties:
        from:
          type: number
          title: From
        to:
          type: number
          title: To
        share:
          type: number
          title: Share
          description: Of the time with a known direction.
        return_levels:
          items:
            $ref: '#/components/schemas/DesignLevel'
          type: array
          title: Return Levels
        equal_risk_levels:
          items:
            $ref: '#/components/schemas/DesignLevel'
          type: array
          title: Equal Risk Levels
          description: 'Levels at each period''s rate divided by the number of sectors with levels: together they
            keep to that period.'
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
      type: object
      required:
      - from
      - to
      - share
      - return_levels
      - equal_risk_levels
      title: DesignSector
    DesignStorm:
      properties:
        time:
          type: string
          format: date-time
          title: Time
        value:
          type: number
          title: Value
        direction:
          anyOf:
          - type: number
          - type: 'null'
          title: Direction
          description: The energy-weighted mean over the hours around the peak.
        second_population:
          type: number
          title: Second Population
          description: The chance that it is of the second population.
      type: object
      required:
      - time
      - value
      - second_population
      title: DesignStorm
    DirectionalJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: directional
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/DirectionalResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: DirectionalJob
      description: A job. Its result is null until it is successful.
    DirectionalModel:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        distribution:
          type: string
          enum:
          - gpd
          - exponential
          - weibull
          title: Distribution
        estimator:
          type: string
          enum:
          - mle
          - l-moments
          title: Estimator
        direction:
          type: string
          title: Direction
        years_with_direction:
          type: number
          title: Years With Direction
        sectors:
          items:
            $ref: '#/components/schemas/SectorLevels'
          type: array
          title: Sectors
        relation:
          items:
            $ref: '#/components/schemas/SectorRelation'
          type: array
          title: Relation
        explanation:
          type: string
          title: Explanation
          description: How the sectors' levels relate to the level for all directions.
        diagnostics:
          $ref: '#/components/schemas/FitDiagnostics'
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        kind:
          type: string
          const: directional
          title: Kind
        created:
          type: string
          format: date-time
          title: Created
        job:
          type: string
          title: Job
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
        version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Version
        feed:
          anyOf:
          - type: string
          - type: 'null'
          title: Feed
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - distribution
      - estimator
      - direction
      - years_with_direction
      - sectors
      - relation
      - explanation
      - diagnostics
      - id
      - kind
      - created
      - job
      - dataset
      - version
      - feed
      title: DirectionalModel
      description: A stored model, with the result of its fit.
    DirectionalRequest:
      properties:
        dataset:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          title: Dataset
        version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Version
          description: By default, the newest when the job is accepted.
        variable:
          type: string
          maxLength: 200
          minLength: 1
          pattern: ^[^\x00-\x1f\x7f]*$
          title: Variable
          description: A recognised name or a source column, in any letter case.
        start:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Start
        end:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: End
          description: 'Inclusive: 2011-12-31 takes in all of that day.'
        exclude:
          items:
            $ref: '#/components/schemas/TimeRange'
          type: array
          maxItems: 1000
          title: Exclude
          description: Time ranges to treat as not observed.
          default: []
        max_step:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Max Step
          description: The longest time that one reading may stand for. By default, the local sampling step.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
          default: upper
        return_periods:
          items:
            anyOf:
            - type: number
              maximum: 1000000000.0
              minimum: 1.0e-12
            - type: string
          type: array
          maxItems: 100
          minItems: 1
          title: Return Periods
          description: In years, or as durations such as 3h.
          default:
          - 2.0
          - 5.0
          - 10.0
          - 25.0
          - 50.0
          - 100.0
        convention:
          anyOf:
          - type: string
            enum:
            - annual-probability
            - recurrence
          - type: 'null'
          title: Convention
          description: 'annual-probability: exceeded in 1 year of T. recurrence: exceeded 1/T times a year on average.'
        confidence:
          type: number
          maximum: 0.999
          minimum: 0.5
          title: Confidence
          default: 0.95
        interval:
          anyOf:
          - type: string
            enum:
            - profile
            - delta
            - bootstrap
          - type: 'null'
          title: Interval
          description: By default profile, or bootstrap for l-moments.
        resamples:
          type: integer
          maximum: 5000.0
          minimum: 50.0
          title: Resamples
          default: 1000
        seed:
          type: integer
          exclusiveMaximum: 9.223372036854776e+18
          minimum: 0.0
          title: Seed
          default: 0
        threshold:
          anyOf:
          - type: number
          - type: 'null'
          title: Threshold
          description: In the variable's unit, for every sector. If absent, each sector gets its own.
        separation:
          type: string
          title: Separation
          description: Exceedances further apart than this are separate storms; 0h takes every one.
          default: P3D
          examples:
          - 72h
          - 30min
          - 0.1s
        distribution:
          type: string
          enum:
          - gpd
          - exponential
          - weibull
          title: Distribution
          default: gpd
        estimator:
          anyOf:
          - type: string
            enum:
            - mle
            - l-moments
          - type: 'null'
          title: Estimator
          description: By default mle, or l-moments with a warning where the likelihood has no maximum.
        rate_uncertainty:
          type: boolean
          title: Rate Uncertainty
          description: Whether intervals include the sampling error of the storm rate.
          default: true
        years_observed:
          anyOf:
          - type: number
            maximum: 1000000.0
            minimum: 1.0e-06
          - type: 'null'
          title: Years Observed
          description: The years that the storms were taken from, for a record that holds only storms or only the
            stormy season.
        shape:
          anyOf:
          - type: number
            maximum: 0.9
            minimum: -0.9
          - type: 'null'
          title: Shape
          description: Holds the GPD's shape at this value, which is negative for a bounded tail. By default it
            is fitted.
        direction:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Direction
          description: In degrees. By default wind_direction for wind, current_direction for currents, else wave_direction.
        sectors:
          anyOf:
          - type: integer
            maximum: 36.0
            minimum: 1.0
          - items:
              $ref: '#/components/schemas/SectorRange'
            type: array
            maxItems: 36
            minItems: 1
          title: Sectors
          description: A number of equal sectors, the first centred on north, or a list of ranges.
          default: 8
        tolerance:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Tolerance
          description: How far from a reading its direction may be read. By default half the direction's step, from
            1h to 12h.
      additionalProperties: false
      type: object
      required:
      - dataset
      - variable
      title: DirectionalRequest
    DirectionalResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        distribution:
          type: string
          enum:
          - gpd
          - exponential
          - weibull
          title: Distribution
        estimator:
          type: string
          enum:
          - mle
          - l-moments
          title: Estimator
        direction:
          type: string
          title: Direction
        years_with_direction:
          type: number
          title: Years With Direction
        sectors:
          items:
            $ref: '#/components/schemas/SectorLevels'
          type: array
          title: Sectors
        relation:
          items:
            $ref: '#/components/schemas/SectorRelation'
          type: array
          title: Relation
        explanation:
          type: string
          title: Explanation
          description: How the sectors' levels relate to the level for all directions.
        diagnostics:
          $ref: '#/components/schemas/FitDiagnostics'
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - distribution
      - estimator
      - direction
      - years_with_direction
      - sectors
      - relation
      - explanation
      - diagnostics
      title: DirectionalResult
      description: '`return_levels` and `parameters` are for all directions, as a pot analysis gives them.'
    DistributionEcho:
      properties:
        distribution:
          type: string
          title: Distribution
        mean:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean
        sd:
          anyOf:
          - type: number
          - type: 'null'
          title: Sd
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
      type: object
      required:
      - distribution
      - mean
      - sd
      - parameters
      title: DistributionEcho
      description: 'A distribution both ways: by its moments and by its parameters.'
    DistributionMatch:
      properties:
        probabilities:
          items:
            type: number
          type: array
          title: Probabilities
        target:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Target
        achieved:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Achieved
      type: object
      required:
      - probabilities
      - target
      - achieved
      title: DistributionMatch
      description: Quantiles of the series beside those of the distribution.
    DoubtedReading:
      properties:
        time:
          type: string
          format: date-time
          title: Time
        value:
          type: number
          title: Value
        why:
          type: string
          enum:
          - suspect
          - implausible
          - abrupt
          - unconfirmed
          title: Why
        start:
          type: string
          format: date-time
          title: Start
        end:
          type: string
          format: date-time
          title: End
          description: 'With `start`, spans the event''s highest readings: the range to set aside if they are wrong.'
      type: object
      required:
      - time
      - value
      - why
      - start
      - end
      title: DoubtedReading
      description: The peak of an event that is not surely a storm.
    Downtime:
      properties:
        limit:
          type: number
          title: Limit
        annual:
          $ref: '#/components/schemas/DowntimeHours'
        monthly:
          items:
            $ref: '#/components/schemas/MonthlyDowntime'
          type: array
          title: Monthly
      type: object
      required:
      - limit
      - annual
      - monthly
      title: Downtime
    DowntimeByMonth:
      properties:
        annual:
          $ref: '#/components/schemas/ObservedDowntime'
        monthly:
          items:
            $ref: '#/components/schemas/ObservedDowntime'
          type: array
          title: Monthly
      type: object
      required:
      - annual
      - monthly
      title: DowntimeByMonth
    DowntimeHours:
      properties:
        mean:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean
        p10:
          anyOf:
          - type: number
          - type: 'null'
          title: P10
        p50:
          anyOf:
          - type: number
          - type: 'null'
          title: P50
        p90:
          anyOf:
          - type: number
          - type: 'null'
          title: P90
        share:
          type: number
          title: Share
          description: Of all the time, from 0 to 1.
      type: object
      required:
      - mean
      - p10
      - p50
      - p90
      - share
      title: DowntimeHours
      description: Hours lost, with percentiles across the simulated years.
    DurationCheck:
      properties:
        share:
          type: number
          title: Share
        record_mean:
          anyOf:
          - type: number
          - type: 'null'
          title: Record Mean
        simulated_mean:
          anyOf:
          - type: number
          - type: 'null'
          title: Simulated Mean
        record_p90:
          anyOf:
          - type: number
          - type: 'null'
          title: Record P90
        simulated_p90:
          anyOf:
          - type: number
          - type: 'null'
          title: Simulated P90
      type: object
      required:
      - share
      - record_mean
      - simulated_mean
      - record_p90
      - simulated_p90
      title: DurationCheck
      description: Spells among the most severe `share` of the time, in hours. Null where too few were seen to end.
    EffectTest:
      properties:
        terms:
          items:
            type: string
          type: array
          title: Terms
        statistic:
          anyOf:
          - type: number
          - type: 'null'
          title: Statistic
        degrees_of_freedom:
          type: integer
          title: Degrees Of Freedom
        p_value:
          anyOf:
          - type: number
          - type: 'null'
          title: P Value
      type: object
      required:
      - terms
      - statistic
      - degrees_of_freedom
      - p_value
      title: EffectTest
      description: A likelihood-ratio test against the same model without `terms`.
    EmcJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: emc
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/EmcResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: EmcJob
      description: A job. Its result is null until it is successful.
    EmcModel:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        tail_marker:
          type: number
          title: Tail Marker
        tail_class:
          type: string
          enum:
          - gumbel
          - general
          title: Tail Class
        tail_index:
          anyOf:
          - type: string
            const: none
          - type: string
            enum:
            - hill
            - zipf
            - extrapolated
          title: Tail Index
          description: The estimator that fixed c.
        log_transform:
          type: boolean
          title: Log Transform
        diagnostics:
          $ref: '#/components/schemas/RateDiagnostics'
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        kind:
          type: string
          const: emc
          title: Kind
        created:
          type: string
          format: date-time
          title: Created
        job:
          type: string
          title: Job
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
        version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Version
        feed:
          anyOf:
          - type: string
          - type: 'null'
          title: Feed
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - tail_marker
      - tail_class
      - tail_index
      - log_transform
      - diagnostics
      - id
      - kind
      - created
      - job
      - dataset
      - version
      - feed
      title: EmcModel
      description: A stored model, with the result of its fit.
    EmcRequest:
      properties:
        dataset:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          title: Dataset
        version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Version
          description: By default, the newest when the job is accepted.
        variable:
          type: string
          maxLength: 200
          minLength: 1
          pattern: ^[^\x00-\x1f\x7f]*$
          title: Variable
          description: A recognised name or a source column, in any letter case.
        start:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Start
        end:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: End
          description: 'Inclusive: 2011-12-31 takes in all of that day.'
        exclude:
          items:
            $ref: '#/components/schemas/TimeRange'
          type: array
          maxItems: 1000
          title: Exclude
          description: Time ranges to treat as not observed.
          default: []
        max_step:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Max Step
          description: The longest time that one reading may stand for. By default, the local sampling step.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
          default: upper
        return_periods:
          items:
            anyOf:
            - type: number
              maximum: 1000000000.0
              minimum: 1.0e-12
            - type: string
          type: array
          maxItems: 100
          minItems: 1
          title: Return Periods
          description: In years, or as durations such as 3h.
          default:
          - 2.0
          - 5.0
          - 10.0
          - 25.0
          - 50.0
          - 100.0
        convention:
          anyOf:
          - type: string
            enum:
            - annual-probability
            - recurrence
          - type: 'null'
          title: Convention
          description: 'annual-probability: exceeded in 1 year of T. recurrence: exceeded 1/T times a year on average.'
        confidence:
          type: number
          maximum: 0.999
          minimum: 0.5
          title: Confidence
          default: 0.95
        interval:
          anyOf:
          - type: string
            enum:
            - bootstrap
            - band
          - type: 'null'
          title: Interval
          description: By default bootstrap, over years or blocks. band refits the edges of the rates' confidence
            band.
        resamples:
          type: integer
          maximum: 10000.0
          minimum: 50.0
          title: Resamples
          default: 1000
        seed:
          type: integer
          exclusiveMaximum: 9.223372036854776e+18
          minimum: 0.0
          title: Seed
          default: 0
        tail_marker:
          anyOf:
          - type: number
          - type: 'null'
          title: Tail Marker
          description: The level at which the fitted tail starts, in the variable's unit. Chosen from the data if
            absent.
        tail_class:
          type: string
          enum:
          - gumbel
          - general
          title: Tail Class
          description: 'gumbel: q exp(-a (x - b)^c). general, for heavy tails: q (1 + a (x - b)^c)^-gamma.'
          default: gumbel
        tail_index:
          anyOf:
          - type: string
            enum:
            - none
            - hill
            - zipf
            - extrapolated
            - auto
          - type: 'null'
          title: Tail Index
          description: 'Fixes c from the largest readings; auto judges which estimator suits. By default none, or
            hill for a short

            record.'
        order_statistics:
          anyOf:
          - type: integer
            maximum: 10000000.0
            minimum: 10.0
          - type: 'null'
          title: Order Statistics
          description: How many of the largest readings hill and zipf use. By default a tenth.
        log_transform:
          type: boolean
          title: Log Transform
          description: Fit the logarithms of the readings, for a long tail.
          default: false
      additionalProperties: false
      type: object
      required:
      - dataset
      - variable
      title: EmcRequest
    EmcResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        tail_marker:
          type: number
          title: Tail Marker
        tail_class:
          type: string
          enum:
          - gumbel
          - general
          title: Tail Class
        tail_index:
          anyOf:
          - type: string
            const: none
          - type: string
            enum:
            - hill
            - zipf
            - extrapolated
          title: Tail Index
          description: The estimator that fixed c.
        log_transform:
          type: boolean
          title: Log Transform
        diagnostics:
          $ref: '#/components/schemas/RateDiagnostics'
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - tail_marker
      - tail_class
      - tail_index
      - log_transform
      - diagnostics
      title: EmcResult
      description: 'q, a and b are for one reading, on the fitted scale: after any logarithm, and negated for a
        lower tail.'
    Event:
      properties:
        time:
          type: string
          format: date-time
          title: Time
        value:
          type: number
          title: Value
      type: object
      required:
      - time
      - value
      title: Event
    Exceedance:
      properties:
        model:
          type: string
          title: Model
        level:
          type: number
          title: Level
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        years:
          type: number
          title: Years
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        rate:
          anyOf:
          - type: number
          - type: 'null'
          title: Rate
          description: Independent exceedances a year.
        return_period:
          anyOf:
          - type: number
          - type: 'null'
          title: Return Period
        probability:
          type: number
          title: Probability
          description: Of meeting the level at least once in `years`.
        lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Lower
          description: '`lower` and `upper` are the limits of `probability`. Only a design model knows them.'
        upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Upper
        predictive:
          anyOf:
          - type: number
          - type: 'null'
          title: Predictive
          description: The probability averaged over a design model's uncertainty.
        hours_per_year:
          anyOf:
          - type: number
          - type: 'null'
          title: Hours Per Year
          description: The mean time beyond the level. Only a mixture knows it; other models give null.
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
      type: object
      required:
      - model
      - level
      - years
      - convention
      - rate
      - return_period
      - probability
      - warnings
      title: Exceedance
    ExceedanceTable:
      properties:
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        levels:
          items:
            $ref: '#/components/schemas/TimeAbove'
          type: array
          title: Levels
      type: object
      required:
      - variable
      - unit
      - levels
      title: ExceedanceTable
    FailureStorm:
      properties:
        hs:
          anyOf:
          - type: number
          - type: 'null'
          title: Hs
        period:
          anyOf:
          - type: number
          - type: 'null'
          title: Period
          description: 'In seconds: Tm-1,0 for a slope, and the mean period for rock. A wall needs none.'
        water_level:
          anyOf:
          - type: number
          - type: 'null'
          title: Water Level
      type: object
      required:
      - hs
      - period
      - water_level
      title: FailureStorm
      description: The likeliest conditions in which the structure fails.
    Feed:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        name:
          type: string
          title: Name
        created:
          type: string
          format: date-time
          title: Created
        url:
          type: string
          title: Url
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
        schedule:
          anyOf:
          - type: string
          - type: 'null'
          title: Schedule
        timezone:
          type: string
          title: Timezone
        enabled:
          type: boolean
          title: Enabled
        analyses:
          items:
            $ref: '#/components/schemas/FeedAnalysis'
          type: array
          title: Analyses
        reading:
          $ref: '#/components/schemas/UploadOptions'
        headers:
          additionalProperties:
            type: string
          type: object
          title: Headers
          default: {}
        window:
          type: string
          title: Window
          default: P30D
          examples:
          - 72h
          - 30min
          - 0.1s
        backfill_from:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Backfill From
        fetched_until:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Fetched Until
          description: For a URL with dates, the time up to which the source has been asked.
        hold_back:
          type: boolean
          title: Hold Back
          default: true
        require_approval:
          type: boolean
          title: Require Approval
          default: false
        alert_change:
          anyOf:
          - type: number
          - type: 'null'
          title: Alert Change
        stale_after:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Stale After
        webhook:
          anyOf:
          - type: string
          - type: 'null'
          title: Webhook
        webhook_secret:
          anyOf:
          - type: string
          - type: 'null'
          title: Webhook Secret
          description: Only in the answer to the request that made it.
        columns:
          anyOf:
          - items:
              type: string
            type: array
          - type: 'null'
          title: Columns
          description: 'The columns that the file must have: those of the last good run.'
        health:
          type: string
          enum:
          - new
          - healthy
          - degraded
          - failing
          - stale
          - paused
          - held
          title: Health
          description: 'failing: the last run failed. held: see `held`. degraded: an analysis cannot be fitted,
            or its fit failed.'
        stale:
          type: boolean
          title: Stale
        last_new_data:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Last New Data
          description: When a run last brought new readings of an analysed variable.
        last_run:
          anyOf:
          - $ref: '#/components/schemas/FeedRun'
          - type: 'null'
          description: The last that succeeded or failed.
        next_run:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Next Run
        refit_errors:
          items:
            $ref: '#/components/schemas/FeedRefitError'
          type: array
          title: Refit Errors
        held:
          items:
            $ref: '#/components/schemas/HeldRefit'
          type: array
          title: Held
          description: Refits that are not published, each with the reason.
          default: []
        studies:
          items:
            $ref: '#/components/schemas/FeedStudy'
          type: array
          title: Studies
          description: Each is of the newest version whose fits are all published.
          default: []
      type: object
      required:
      - id
      - name
      - created
      - url
      - dataset
      - schedule
      - timezone
      - enabled
      - analyses
      - reading
      - alert_change
      - stale_after
      - webhook
      - columns
      - health
      - stale
      - last_new_data
      - last_run
      - next_run
      - refit_errors
      title: Feed
      description: Credentials in `url`, `headers` and `webhook` are shown as ***.
    FeedAnalysis:
      properties:
        kind:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          title: Kind
        variable:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Variable
          description: Every kind but study needs one.
      additionalProperties: true
      type: object
      required:
      - kind
      title: FeedAnalysis
      description: The request of a study, or of a kind that fits a record, less `dataset` and `version`.
    FeedChanges:
      properties:
        name:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Name
          description: By default, the name of the URL's file.
        dataset:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Dataset
          description: The record to add to. By default, the first run makes one.
        schedule:
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
          title: Schedule
          description: 'Cron: minute, hour, day, month, weekday. With null the feed runs only when asked.'
          default: 0 2 * * *
        timezone:
          type: string
          maxLength: 64
          title: Timezone
          description: The zone of the schedule. The zone of the file's times is `reading.timezone`.
          default: UTC
        enabled:
          type: boolean
          title: Enabled
          description: False pauses the schedule.
          default: true
        analyses:
          anyOf:
          - items:
              $ref: '#/components/schemas/FeedAnalysis'
            type: array
            maxItems: 20
          - type: 'null'
          title: Analyses
          description: By default, pot on hs.
        reading:
          $ref: '#/components/schemas/UploadOptions'
          description: 'How to read the file: the options of an upload.'
          default:
            qc: 'on'
        headers:
          additionalProperties:
            type: string
          type: object
          maxProperties: 20
          title: Headers
          description: Sent with each request for the file, such as an API key. Their values are never shown.
          default: {}
        window:
          type: string
          title: Window
          description: 'For a URL with dates: the longest span of one request, and how far back every run asks again.'
          default: P30D
          examples:
          - 72h
          - 30min
          - 0.1s
        backfill_from:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Backfill From
          description: 'For a URL with dates: where to begin. By default, at the dataset''s last reading.'
        hold_back:
          type: boolean
          title: Hold Back
          description: Hold back a refit that rests on suspect or unconfirmed extremes, or that turns a sound level
            impossible.
          default: true
        require_approval:
          type: boolean
          title: Require Approval
          description: Hold back a refit that is more than `alert_change` from the last approved one, until a person
            approves it.
          default: false
        alert_change:
          anyOf:
          - type: number
            maximum: 1.0
            minimum: 0.0
          - type: 'null'
          title: Alert Change
          description: Flag a refit that moves a return level by more than this fraction. Null flags none.
          default: 0.05
        stale_after:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Stale After
          description: Flag the feed after this long without new readings. By default 72h, or two turns of a slower
            schedule.
        webhook:
          anyOf:
          - type: string
            maxLength: 2000
            minLength: 1
          - type: 'null'
          title: Webhook
          description: Alerts are posted here.
        webhook_secret:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,200}$
          - type: 'null'
          title: Webhook Secret
          description: The key that signs alerts. By default one is made, and shown once.
        url:
          anyOf:
          - type: string
            maxLength: 2000
            minLength: 1
          - type: 'null'
          title: Url
        columns:
          type: 'null'
          title: Columns
          description: Send null to accept whatever columns the next file has.
      additionalProperties: false
      type: object
      title: FeedChanges
      description: Only the fields that are sent change.
    FeedRefitError:
      properties:
        kind:
          type: string
          title: Kind
        variable:
          type: string
          title: Variable
        error:
          $ref: '#/components/schemas/Problem'
      type: object
      required:
      - kind
      - variable
      - error
      title: FeedRefitError
    FeedRequest:
      properties:
        name:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Name
          description: By default, the name of the URL's file.
        dataset:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Dataset
          description: The record to add to. By default, the first run makes one.
        schedule:
          anyOf:
          - type: string
            maxLength: 200
          - type: 'null'
          title: Schedule
          description: 'Cron: minute, hour, day, month, weekday. With null the feed runs only when asked.'
          default: 0 2 * * *
        timezone:
          type: string
          maxLength: 64
          title: Timezone
          description: The zone of the schedule. The zone of the file's times is `reading.timezone`.
          default: UTC
        enabled:
          type: boolean
          title: Enabled
          description: False pauses the schedule.
          default: true
        analyses:
          anyOf:
          - items:
              $ref: '#/components/schemas/FeedAnalysis'
            type: array
            maxItems: 20
          - type: 'null'
          title: Analyses
          description: By default, pot on hs.
        reading:
          $ref: '#/components/schemas/UploadOptions'
          description: 'How to read the file: the options of an upload.'
          default:
            qc: 'on'
        headers:
          additionalProperties:
            type: string
          type: object
          maxProperties: 20
          title: Headers
          description: Sent with each request for the file, such as an API key. Their values are never shown.
          default: {}
        window:
          type: string
          title: Window
          description: 'For a URL with dates: the longest span of one request, and how far back every run asks again.'
          default: P30D
          examples:
          - 72h
          - 30min
          - 0.1s
        backfill_from:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Backfill From
          description: 'For a URL with dates: where to begin. By default, at the dataset''s last reading.'
        hold_back:
          type: boolean
          title: Hold Back
          description: Hold back a refit that rests on suspect or unconfirmed extremes, or that turns a sound level
            impossible.
          default: true
        require_approval:
          type: boolean
          title: Require Approval
          description: Hold back a refit that is more than `alert_change` from the last approved one, until a person
            approves it.
          default: false
        alert_change:
          anyOf:
          - type: number
            maximum: 1.0
            minimum: 0.0
          - type: 'null'
          title: Alert Change
          description: Flag a refit that moves a return level by more than this fraction. Null flags none.
          default: 0.05
        stale_after:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Stale After
          description: Flag the feed after this long without new readings. By default 72h, or two turns of a slower
            schedule.
        webhook:
          anyOf:
          - type: string
            maxLength: 2000
            minLength: 1
          - type: 'null'
          title: Webhook
          description: Alerts are posted here.
        webhook_secret:
          anyOf:
          - type: string
            pattern: ^[ -~]{1,200}$
          - type: 'null'
          title: Webhook Secret
          description: The key that signs alerts. By default one is made, and shown once.
        url:
          type: string
          maxLength: 2000
          minLength: 1
          title: Url
          description: The file to fetch, on a host in WAVETAIL_FEED_HOSTS. It may hold dates, as in {start:%Y%m%d}
            and {end:%Y%m%d}.
      additionalProperties: false
      type: object
      required:
      - url
      title: FeedRequest
    FeedRun:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        slot:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Slot
          description: When it was due. Null for a run that was asked for.
        result:
          anyOf:
          - $ref: '#/components/schemas/FeedRunResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - slot
      - result
      title: FeedRun
      description: A run has its job's id, and outlives the job.
    FeedRunJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: feed-run
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/FeedRunResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: FeedRunJob
      description: A job. Its result is null until it is successful.
    FeedRunOptions:
      properties:
        fetch:
          type: boolean
          title: Fetch
          description: False refits the dataset as it is, with no call to the source.
          default: true
        accept:
          type: boolean
          title: Accept
          description: Merge the file even if it disagrees with the dataset, as when the provider has corrected
            its record.
          default: false
      additionalProperties: false
      type: object
      title: FeedRunOptions
    FeedRunResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        feed:
          type: string
          title: Feed
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
          description: Null until the source has had rows for the feed to make it from.
        version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Version
        fetched:
          type: boolean
          title: Fetched
          description: False for a run that only refitted.
          default: true
        new_rows:
          type: integer
          title: New Rows
          description: Times that the dataset did not have.
        revised_rows:
          type: integer
          title: Revised Rows
          description: Stored times at which a value was added or changed.
        models:
          items:
            type: string
          type: array
          title: Models
          description: The model of each analysis that this run published. With no new data there are none.
        refits:
          items:
            $ref: '#/components/schemas/Refit'
          type: array
          title: Refits
        held:
          items:
            $ref: '#/components/schemas/HeldRefit'
          type: array
          title: Held
          description: The refits that are held back after this run.
          default: []
        alerts:
          items:
            $ref: '#/components/schemas/Alert'
          type: array
          title: Alerts
        notes:
          items:
            type: string
          type: array
          title: Notes
          description: What was dropped or assumed in reading the file.
      type: object
      required:
      - provenance
      - feed
      - dataset
      - version
      - new_rows
      - revised_rows
      - models
      - refits
      - alerts
      - notes
      title: FeedRunResult
    FeedStudy:
      properties:
        analysis:
          type: string
          title: Analysis
          description: Names the study with its options, and stays the same from run to run.
        site:
          anyOf:
          - type: string
          - type: 'null'
          title: Site
        job:
          type: string
          title: Job
          description: The newest job of it. Its report is the document.
        version:
          type: integer
          title: Version
      type: object
      required:
      - analysis
      - site
      - job
      - version
      title: FeedStudy
    FieldError:
      properties:
        pointer:
          description: A JSON pointer into the request, or `/name` for a query or header parameter.
          title: Pointer
          type: string
        detail:
          title: Detail
          type: string
      required:
      - pointer
      - detail
      title: FieldError
      type: object
    FileReport:
      properties:
        name:
          type: string
          title: Name
        format:
          type: string
          title: Format
        provider:
          anyOf:
          - type: string
          - type: 'null'
          title: Provider
        encoding:
          anyOf:
          - type: string
          - type: 'null'
          title: Encoding
        separator:
          anyOf:
          - type: string
          - type: 'null'
          title: Separator
        header_line:
          anyOf:
          - type: integer
          - type: 'null'
          title: Header Line
        time_columns:
          items:
            type: string
          type: array
          title: Time Columns
        timezone:
          anyOf:
          - type: string
          - type: 'null'
          title: Timezone
          description: The zone that its times were read in; null if they have no calendar.
        rows:
          type: integer
          title: Rows
      type: object
      required:
      - name
      - format
      - provider
      - encoding
      - separator
      - header_line
      - time_columns
      - timezone
      - rows
      title: FileReport
      description: How one file was understood.
    FitDiagnostics:
      properties:
        extremes:
          items:
            $ref: '#/components/schemas/Event'
          type: array
          title: Extremes
          description: The sample, in time order.
        bound:
          anyOf:
          - type: number
          - type: 'null'
          title: Bound
          description: The level that the fit never passes; null if it has none.
        probability_plot:
          $ref: '#/components/schemas/ProbabilityPlot'
        goodness_of_fit:
          $ref: '#/components/schemas/GoodnessOfFit'
      type: object
      required:
      - extremes
      - bound
      - probability_plot
      - goodness_of_fit
      title: FitDiagnostics
    FittedArma:
      properties:
        p:
          type: integer
          title: P
        q:
          type: integer
          title: Q
        order:
          items:
            type: integer
          type: array
          title: Order
        phi:
          items:
            type: number
          type: array
          title: Phi
        theta:
          items:
            type: number
          type: array
          title: Theta
        sd:
          type: number
          title: Sd
          description: Of the innovations e.
      type: object
      required:
      - p
      - q
      - order
      - phi
      - theta
      - sd
      title: FittedArma
      description: z[t] = sum phi[j] z[t-j] + e[t] - sum theta[j] e[t-j], where z has variance 1.
    FittedBulk:
      properties:
        distribution:
          type: string
          enum:
          - empirical
          - gaussian-mixture
          - normal
          - lognormal
          - gamma
          - weibull
          title: Distribution
        components:
          anyOf:
          - type: integer
          - type: 'null'
          title: Components
        parameters:
          additionalProperties:
            type: number
          type: object
          title: Parameters
      type: object
      required:
      - distribution
      - components
      - parameters
      title: FittedBulk
    FittedExtremes:
      properties:
        kind:
          type: string
          enum:
          - gev
          - pot
          - design
          title: Kind
        distribution:
          type: string
          title: Distribution
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
      type: object
      required:
      - kind
      - distribution
      - parameters
      title: FittedExtremes
    FittedRates:
      properties:
        k:
          type: integer
          title: K
        windows:
          type: integer
          title: Windows
          description: How many runs of k readings hold no gap.
        levels:
          items:
            type: number
          type: array
          title: Levels
        rates:
          items:
            type: number
          type: array
          title: Rates
        lower:
          items:
            type: number
          type: array
          title: Lower
          description: 0 where the band reaches zero.
        upper:
          items:
            type: number
          type: array
          title: Upper
        fitted:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Fitted
      type: object
      required:
      - k
      - windows
      - levels
      - rates
      - lower
      - upper
      - fitted
      title: FittedRates
    FlaggedReading:
      properties:
        time:
          type: string
          format: date-time
          title: Time
        value:
          type: number
          title: Value
        reason:
          type: string
          enum:
          - provider
          - range
          - spike
          - flat-line
          - suspect
          - user
          title: Reason
        used:
          type: boolean
          title: Used
          description: 'Whether analyses see it: true if it is only suspect, or if a user chose to keep it.'
      type: object
      required:
      - time
      - value
      - reason
      - used
      title: FlaggedReading
    FloodChance:
      properties:
        period:
          type: number
          title: Period
        level:
          type: number
          title: Level
        probability:
          type: number
          title: Probability
      type: object
      required:
      - period
      - level
      - probability
      title: FloodChance
    Flooding:
      properties:
        years:
          type: integer
          title: Years
        first_year:
          anyOf:
          - type: integer
          - type: 'null'
          title: First Year
          description: Null if a rise was given with no year. It then holds throughout.
        chances:
          items:
            $ref: '#/components/schemas/FloodChance'
          type: array
          title: Chances
      type: object
      required:
      - years
      - first_year
      - chances
      title: Flooding
      description: The chance that each return level is reached at least once, over a life in which the mean level
        moves.
    FormFit:
      properties:
        form:
          type: string
          enum:
          - linear
          - power
          title: Form
        b:
          anyOf:
          - type: number
          - type: 'null'
          title: B
        a:
          anyOf:
          - type: number
          - type: 'null'
          title: A
        rmse:
          anyOf:
          - type: number
          - type: 'null'
          title: Rmse
        correlation:
          anyOf:
          - type: number
          - type: 'null'
          title: Correlation
        p_value:
          anyOf:
          - type: number
          - type: 'null'
          title: P Value
          description: Of the test that there is no correlation.
        normality_p:
          anyOf:
          - type: number
          - type: 'null'
          title: Normality P
          description: Of the Shapiro-Wilk test on the residuals.
        constant_variance_p:
          anyOf:
          - type: number
          - type: 'null'
          title: Constant Variance P
          description: Of the Breusch-Pagan test on the residuals.
      type: object
      required:
      - form
      - b
      - a
      - rmse
      - correlation
      - p_value
      - normality_p
      - constant_variance_p
      title: FormFit
      description: A power law's RMSE is in natural logarithms.
    GevDiagnostics:
      properties:
        extremes:
          items:
            $ref: '#/components/schemas/Event'
          type: array
          title: Extremes
          description: The sample, in time order.
        bound:
          anyOf:
          - type: number
          - type: 'null'
          title: Bound
          description: The level that the fit never passes; null if it has none.
        probability_plot:
          $ref: '#/components/schemas/ProbabilityPlot'
        goodness_of_fit:
          $ref: '#/components/schemas/GoodnessOfFit'
        blocks_per_year:
          type: number
          title: Blocks Per Year
        incomplete_blocks:
          $ref: '#/components/schemas/IncompleteBlocks'
      type: object
      required:
      - extremes
      - bound
      - probability_plot
      - goodness_of_fit
      - blocks_per_year
      - incomplete_blocks
      title: GevDiagnostics
    GevJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: gev
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/GevResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: GevJob
      description: A job. Its result is null until it is successful.
    GevModel:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        distribution:
          type: string
          enum:
          - gev
          - gumbel
          title: Distribution
        estimator:
          type: string
          enum:
          - mle
          - l-moments
          title: Estimator
        diagnostics:
          $ref: '#/components/schemas/GevDiagnostics'
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        kind:
          type: string
          const: gev
          title: Kind
        created:
          type: string
          format: date-time
          title: Created
        job:
          type: string
          title: Job
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
        version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Version
        feed:
          anyOf:
          - type: string
          - type: 'null'
          title: Feed
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - distribution
      - estimator
      - diagnostics
      - id
      - kind
      - created
      - job
      - dataset
      - version
      - feed
      title: GevModel
      description: A stored model, with the result of its fit.
    GevRequest:
      properties:
        dataset:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          title: Dataset
        version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Version
          description: By default, the newest when the job is accepted.
        variable:
          type: string
          maxLength: 200
          minLength: 1
          pattern: ^[^\x00-\x1f\x7f]*$
          title: Variable
          description: A recognised name or a source column, in any letter case.
        start:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Start
        end:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: End
          description: 'Inclusive: 2011-12-31 takes in all of that day.'
        exclude:
          items:
            $ref: '#/components/schemas/TimeRange'
          type: array
          maxItems: 1000
          title: Exclude
          description: Time ranges to treat as not observed.
          default: []
        max_step:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Max Step
          description: The longest time that one reading may stand for. By default, the local sampling step.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
          default: upper
        return_periods:
          items:
            anyOf:
            - type: number
              maximum: 1000000000.0
              minimum: 1.0e-12
            - type: string
          type: array
          maxItems: 100
          minItems: 1
          title: Return Periods
          description: In years, or as durations such as 3h.
          default:
          - 2.0
          - 5.0
          - 10.0
          - 25.0
          - 50.0
          - 100.0
        convention:
          anyOf:
          - type: string
            enum:
            - annual-probability
            - recurrence
          - type: 'null'
          title: Convention
          description: 'annual-probability: exceeded in 1 year of T. recurrence: exceeded 1/T times a year on average.'
        confidence:
          type: number
          maximum: 0.999
          minimum: 0.5
          title: Confidence
          default: 0.95
        interval:
          anyOf:
          - type: string
            enum:
            - profile
            - delta
            - bootstrap
          - type: 'null'
          title: Interval
          description: By default profile, or bootstrap for l-moments.
        resamples:
          type: integer
          maximum: 100000.0
          minimum: 50.0
          title: Resamples
          default: 1000
        seed:
          type: integer
          exclusiveMaximum: 9.223372036854776e+18
          minimum: 0.0
          title: Seed
          default: 0
        min_coverage:
          type: number
          maximum: 1.0
          minimum: 0.0
          title: Min Coverage
          description: A block observed for less than this share of its length is incomplete.
          default: 0.6
        incomplete_blocks:
          type: string
          enum:
          - keep-high
          - drop
          title: Incomplete Blocks
          description: keep-high keeps an incomplete block whose maximum is above the median of the complete ones.
          default: keep-high
        block:
          anyOf:
          - type: string
            enum:
            - year
            - month
            - none
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          title: Block
          description: year, month, a duration, or none for values that are maxima already.
          default: year
        year_start_month:
          type: integer
          maximum: 12.0
          minimum: 1.0
          title: Year Start Month
          default: 1
        distribution:
          type: string
          enum:
          - gev
          - gumbel
          title: Distribution
          default: gev
        estimator:
          anyOf:
          - type: string
            enum:
            - mle
            - l-moments
          - type: 'null'
          title: Estimator
          description: By default mle, or l-moments with a warning where the likelihood has no maximum.
        shape:
          anyOf:
          - type: number
            maximum: 0.9
            minimum: -0.9
          - type: 'null'
          title: Shape
          description: Holds the GEV's shape at this value, which is negative for a bounded tail. By default it
            is fitted.
      additionalProperties: false
      type: object
      required:
      - dataset
      - variable
      title: GevRequest
    GevResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        distribution:
          type: string
          enum:
          - gev
          - gumbel
          title: Distribution
        estimator:
          type: string
          enum:
          - mle
          - l-moments
          title: Estimator
        diagnostics:
          $ref: '#/components/schemas/GevDiagnostics'
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - distribution
      - estimator
      - diagnostics
      title: GevResult
    GoodnessOfFit:
      properties:
        test:
          type: string
          title: Test
          default: anderson-darling
        statistic:
          anyOf:
          - type: number
          - type: 'null'
          title: Statistic
        p_value:
          anyOf:
          - type: number
          - type: 'null'
          title: P Value
      type: object
      required:
      - statistic
      - p_value
      title: GoodnessOfFit
    Health:
      properties:
        status:
          type: string
          title: Status
          default: ok
        version:
          type: string
          title: Version
          default: 0.2.0
      type: object
      title: Health
    HeldRefit:
      properties:
        analysis:
          type: string
          title: Analysis
          description: Names the analysis with its options, and stays the same from run to run.
        model:
          type: string
          title: Model
        kind:
          type: string
          title: Kind
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        version:
          type: integer
          title: Version
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        change:
          anyOf:
          - type: number
          - type: 'null'
          title: Change
          description: The largest relative change of a level since the model before. Null for the first.
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          description: Those of the fit.
          default: []
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
          default: upper
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible.
        hold:
          $ref: '#/components/schemas/Hold'
      type: object
      required:
      - analysis
      - model
      - kind
      - variable
      - unit
      - version
      - confidence
      - return_levels
      - change
      - hold
      title: HeldRefit
      description: A refit that is not published. Its `model` can be read like any other.
    HermiteDiagnostics:
      properties:
        form:
          type: string
          enum:
          - softening
          - hardening
          title: Form
          description: 'softening: the readings are a cubic in a normal. hardening: the normal is a cubic in the
            readings.'
        monotone:
          type: boolean
          title: Monotone
          description: Whether the model rises over the whole range of the sample.
        observed:
          items:
            type: number
          type: array
          title: Observed
          description: Order statistics in rising severity, thinned in the bulk.
        fitted:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Fitted
      type: object
      required:
      - form
      - monotone
      - observed
      - fitted
      title: HermiteDiagnostics
    HermiteJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: hermite
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/HermiteResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: HermiteJob
      description: A job. Its result is null until it is successful.
    HermiteModel:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        moments:
          type: string
          enum:
          - central
          - l
          title: Moments
        diagnostics:
          $ref: '#/components/schemas/HermiteDiagnostics'
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        kind:
          type: string
          const: hermite
          title: Kind
        created:
          type: string
          format: date-time
          title: Created
        job:
          type: string
          title: Job
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
        version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Version
        feed:
          anyOf:
          - type: string
          - type: 'null'
          title: Feed
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - moments
      - diagnostics
      - id
      - kind
      - created
      - job
      - dataset
      - version
      - feed
      title: HermiteModel
      description: A stored model, with the result of its fit.
    HermiteRequest:
      properties:
        dataset:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          title: Dataset
        version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Version
          description: By default, the newest when the job is accepted.
        variable:
          type: string
          maxLength: 200
          minLength: 1
          pattern: ^[^\x00-\x1f\x7f]*$
          title: Variable
          description: A recognised name or a source column, in any letter case.
        start:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Start
        end:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: End
          description: 'Inclusive: 2011-12-31 takes in all of that day.'
        exclude:
          items:
            $ref: '#/components/schemas/TimeRange'
          type: array
          maxItems: 1000
          title: Exclude
          description: Time ranges to treat as not observed.
          default: []
        max_step:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Max Step
          description: The longest time that one reading may stand for. By default, the local sampling step.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
          default: upper
        return_periods:
          items:
            anyOf:
            - type: number
              maximum: 1000000000.0
              minimum: 1.0e-12
            - type: string
          type: array
          maxItems: 100
          minItems: 1
          title: Return Periods
          description: In years, or as durations such as 3h.
          default:
          - 2.0
          - 5.0
          - 10.0
          - 25.0
          - 50.0
          - 100.0
        convention:
          anyOf:
          - type: string
            enum:
            - annual-probability
            - recurrence
          - type: 'null'
          title: Convention
          description: 'annual-probability: exceeded in 1 year of T. recurrence: exceeded 1/T times a year on average.'
        confidence:
          type: number
          maximum: 0.999
          minimum: 0.5
          title: Confidence
          default: 0.95
        interval:
          anyOf:
          - type: string
            const: bootstrap
          - type: 'null'
          title: Interval
          description: Over years or blocks.
        resamples:
          type: integer
          maximum: 10000.0
          minimum: 50.0
          title: Resamples
          default: 1000
        seed:
          type: integer
          exclusiveMaximum: 9.223372036854776e+18
          minimum: 0.0
          title: Seed
          default: 0
        moments:
          type: string
          enum:
          - central
          - l
          title: Moments
          description: Match four central moments, or four L-moments, which a single reading sways less.
          default: l
      additionalProperties: false
      type: object
      required:
      - dataset
      - variable
      title: HermiteRequest
    HermiteResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        moments:
          type: string
          enum:
          - central
          - l
          title: Moments
        diagnostics:
          $ref: '#/components/schemas/HermiteDiagnostics'
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - moments
      - diagnostics
      title: HermiteResult
    HillPlot:
      properties:
        order_statistics:
          items:
            type: integer
          type: array
          title: Order Statistics
        hill:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Hill
        zipf:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Zipf
      type: object
      required:
      - order_statistics
      - hill
      - zipf
      title: HillPlot
      description: Estimates of c from more and more of the largest readings.
    HistoryDataset:
      properties:
        dataset:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          title: Dataset
        version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Version
          description: By default, the newest when the job runs.
      additionalProperties: false
      type: object
      required:
      - dataset
      title: HistoryDataset
      description: Also written as the bare id.
    Hold:
      properties:
        reason:
          type: string
          enum:
          - doubted-readings
          - impossible-level
          - needs-approval
          - gone-back
          title: Reason
        message:
          type: string
          title: Message
        readings:
          items:
            $ref: '#/components/schemas/DoubtedReading'
          type: array
          title: Readings
          description: The most extreme first, and twenty at most.
          default: []
      type: object
      required:
      - reason
      - message
      title: Hold
    IncompleteBlocks:
      properties:
        kept:
          items:
            $ref: '#/components/schemas/PartialBlock'
          type: array
          title: Kept
        dropped:
          items:
            $ref: '#/components/schemas/PartialBlock'
          type: array
          title: Dropped
      type: object
      required:
      - kept
      - dropped
      title: IncompleteBlocks
    IndependentProcess:
      properties:
        process:
          type: string
          const: independent
          title: Process
          default: independent
        distribution:
          type: string
          enum:
          - normal
          - exponential
          - gev
          title: Distribution
          default: normal
        mean:
          anyOf:
          - type: number
            maximum: 1.0e+30
            minimum: -1.0e+30
          - type: 'null'
          title: Mean
          description: Of a normal (by default 0) or an exponential (by default 1).
        sd:
          anyOf:
          - type: number
            maximum: 1.0e+30
            minimum: 1.0e-30
          - type: 'null'
          title: Sd
          description: Of a normal; by default 1.
        location:
          anyOf:
          - type: number
            maximum: 1.0e+30
            minimum: -1.0e+30
          - type: 'null'
          title: Location
          description: Of a GEV; by default 0.
        scale:
          anyOf:
          - type: number
            maximum: 1.0e+30
            minimum: 1.0e-30
          - type: 'null'
          title: Scale
          description: Of a GEV; by default 1.
        shape:
          anyOf:
          - type: number
            maximum: 1.0
            minimum: -1.0
          - type: 'null'
          title: Shape
          description: Of a GEV; by default 0. Positive is a heavy tail.
      additionalProperties: false
      type: object
      title: IndependentProcess
      description: A new, independent value at every step.
    Job:
      oneOf:
      - $ref: '#/components/schemas/AcerJob'
      - $ref: '#/components/schemas/ClimateJob'
      - $ref: '#/components/schemas/CompanionJob'
      - $ref: '#/components/schemas/CompareJob'
      - $ref: '#/components/schemas/ContourJob'
      - $ref: '#/components/schemas/DesignJob'
      - $ref: '#/components/schemas/DirectionalJob'
      - $ref: '#/components/schemas/EmcJob'
      - $ref: '#/components/schemas/GevJob'
      - $ref: '#/components/schemas/HermiteJob'
      - $ref: '#/components/schemas/MixtureJob'
      - $ref: '#/components/schemas/PotJob'
      - $ref: '#/components/schemas/ReliabilityJob'
      - $ref: '#/components/schemas/ResponseJob'
      - $ref: '#/components/schemas/SeaLevelJob'
      - $ref: '#/components/schemas/SeaStateJob'
      - $ref: '#/components/schemas/SeasonalGevJob'
      - $ref: '#/components/schemas/SimulationJob'
      - $ref: '#/components/schemas/StructureJob'
      - $ref: '#/components/schemas/StudyJob'
      - $ref: '#/components/schemas/SynthesisJob'
      - $ref: '#/components/schemas/FeedRunJob'
      title: Job
      discriminator:
        propertyName: kind
        mapping:
          acer: '#/components/schemas/AcerJob'
          climate: '#/components/schemas/ClimateJob'
          companion: '#/components/schemas/CompanionJob'
          compare: '#/components/schemas/CompareJob'
          contour: '#/components/schemas/ContourJob'
          design: '#/components/schemas/DesignJob'
          directional: '#/components/schemas/DirectionalJob'
          emc: '#/components/schemas/EmcJob'
          feed-run: '#/components/schemas/FeedRunJob'
          gev: '#/components/schemas/GevJob'
          hermite: '#/components/schemas/HermiteJob'
          mixture: '#/components/schemas/MixtureJob'
          pot: '#/components/schemas/PotJob'
          reliability: '#/components/schemas/ReliabilityJob'
          response: '#/components/schemas/ResponseJob'
          sea-level: '#/components/schemas/SeaLevelJob'
          sea-state: '#/components/schemas/SeaStateJob'
          seasonal-gev: '#/components/schemas/SeasonalGevJob'
          simulation: '#/components/schemas/SimulationJob'
          structure: '#/components/schemas/StructureJob'
          study: '#/components/schemas/StudyJob'
          synthesis: '#/components/schemas/SynthesisJob'
    JobSummary:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      title: JobSummary
      description: A job without its result.
    JointEcho:
      properties:
        names:
          items:
            type: string
          type: array
          title: Names
        mean_height:
          type: number
          title: Mean Height
        rms_height:
          type: number
          title: Rms Height
          description: The sea state's Hs is about sqrt(2) times this.
      type: object
      required:
      - names
      - mean_height
      - rms_height
      title: JointEcho
    JointWaves:
      properties:
        distribution:
          type: string
          const: longuet-higgins
          title: Distribution
          default: longuet-higgins
        names:
          items:
            type: string
            maxLength: 40
            minLength: 1
          type: array
          maxItems: 2
          minItems: 2
          title: Names
          description: Of the height, then the period.
        height_scale:
          type: number
          maximum: 1000000000.0
          minimum: 1.0e-09
          title: Height Scale
          description: The rms height, Hs / sqrt(2), in the distribution's own theory. Setting it to Hs gives waves
            41% higher.
        period_scale:
          type: number
          maximum: 1000000000.0
          minimum: 1.0e-09
          title: Period Scale
          description: The mean period.
        bandwidth:
          type: number
          maximum: 2.0
          minimum: 0.01
          title: Bandwidth
      additionalProperties: false
      type: object
      required:
      - names
      - height_scale
      - period_scale
      - bandwidth
      title: JointWaves
      description: The height and period of one wave, taken at random from a sea state.
    JonswapSpectrum:
      properties:
        hs:
          type: number
          maximum: 1000000.0
          minimum: 1.0e-06
          title: Hs
          description: The significant wave height, in metres.
        tp:
          type: number
          maximum: 1000000.0
          minimum: 1.0e-06
          title: Tp
          description: The peak period, in seconds.
        name:
          type: string
          const: jonswap
          title: Name
          default: jonswap
        gamma:
          type: number
          maximum: 20.0
          minimum: 1.0
          title: Gamma
          description: The peak enhancement.
          default: 3.3
      additionalProperties: false
      type: object
      required:
      - hs
      - tp
      title: JonswapSpectrum
      description: The surface of a growing sea.
    LagCorrelation:
      properties:
        lag_hours:
          type: number
          title: Lag Hours
        record:
          anyOf:
          - type: number
          - type: 'null'
          title: Record
          description: Null where the record has no pair of readings this far apart.
        model:
          anyOf:
          - type: number
          - type: 'null'
          title: Model
      type: object
      required:
      - lag_hours
      - record
      - model
      title: LagCorrelation
    LatestModels:
      properties:
        feed:
          type: string
          title: Feed
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
        stale:
          type: boolean
          title: Stale
        models:
          items:
            $ref: '#/components/schemas/Model'
          type: array
          title: Models
          description: The last good model of each analysis, with the `version` that it was fitted to.
        refits:
          items:
            $ref: '#/components/schemas/Refit'
          type: array
          title: Refits
          description: The same in brief. For a comparison, these levels have its interval across methods.
      type: object
      required:
      - feed
      - dataset
      - stale
      - models
      - refits
      title: LatestModels
    LevelCheck:
      properties:
        period:
          type: number
          title: Period
        fitted_level:
          type: number
          title: Fitted Level
        expected_years:
          type: number
          title: Expected Years
        simulated_years:
          type: integer
          title: Simulated Years
        p_value:
          type: number
          title: P Value
          description: Of the two-sided binomial test.
      type: object
      required:
      - period
      - fitted_level
      - expected_years
      - simulated_years
      - p_value
      title: LevelCheck
      description: How many simulated years passed a level of the fitted extremes.
    LevelProbability:
      properties:
        level:
          type: number
          title: Level
        pf:
          anyOf:
          - type: number
          - type: 'null'
          title: Pf
          description: The chance that the response exceeds the level at least once in the exposure.
        lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Lower
        upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Upper
      type: object
      required:
      - level
      - pf
      - lower
      - upper
      title: LevelProbability
    LevelRecurrence:
      properties:
        level:
          type: number
          title: Level
        return_period:
          anyOf:
          - type: number
          - type: 'null'
          title: Return Period
        monthly:
          items:
            $ref: '#/components/schemas/MonthRecurrence'
          type: array
          title: Monthly
      type: object
      required:
      - level
      - return_period
      - monthly
      title: LevelRecurrence
      description: A period is null where the model has no levels, or gives the value no chance.
    LifeEncounter:
      properties:
        period:
          type: number
          title: Period
        level:
          type: number
          title: Level
        probability:
          anyOf:
          - type: number
          - type: 'null'
          title: Probability
          description: Of meeting the level at least once in the design life.
        lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Lower
        upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Upper
        predictive:
          anyOf:
          - type: number
          - type: 'null'
          title: Predictive
          description: The same chance, averaged over the uncertainty of the model.
      type: object
      required:
      - period
      - level
      - probability
      - lower
      - upper
      - predictive
      title: LifeEncounter
    LifeLevel:
      properties:
        probability:
          type: number
          title: Probability
          description: Of meeting the level at least once in the design life.
        period:
          type: number
          title: Period
        level:
          anyOf:
          - type: number
          - type: 'null'
          title: Level
        lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Lower
        upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Upper
        predictive:
          anyOf:
          - type: number
          - type: 'null'
          title: Predictive
          description: The level at which the chance, averaged over the uncertainty of the model, is the stated
            one.
      type: object
      required:
      - probability
      - period
      - level
      - lower
      - upper
      - predictive
      title: LifeLevel
    LifeRisk:
      properties:
        years:
          type: integer
          title: Years
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        encounters:
          items:
            $ref: '#/components/schemas/LifeEncounter'
          type: array
          title: Encounters
          description: For each return period's level.
        levels:
          items:
            $ref: '#/components/schemas/LifeLevel'
          type: array
          title: Levels
          description: For each of some accepted risks.
      type: object
      required:
      - years
      - unit
      - encounters
      - levels
      title: LifeRisk
    MarkerEvidence:
      properties:
        tail_marker:
          type: number
          title: Tail Marker
        exceedances:
          type: integer
          title: Exceedances
        c:
          type: number
          title: C
        level:
          anyOf:
          - type: number
          - type: 'null'
          title: Level
          description: For the longest return period asked for.
      type: object
      required:
      - tail_marker
      - exceedances
      - c
      - level
      title: MarkerEvidence
      description: The fit from one tail marker.
    MaximaCheck:
      properties:
        record:
          items:
            type: number
          type: array
          title: Record
        statistic:
          type: number
          title: Statistic
        p_value:
          type: number
          title: P Value
      type: object
      required:
      - record
      - statistic
      - p_value
      title: MaximaCheck
      description: The two-sample Kolmogorov-Smirnov test of the record's annual maxima against the simulated ones.
    MeanLevelTrend:
      properties:
        per_year:
          anyOf:
          - type: number
          - type: 'null'
          title: Per Year
          description: In the variable's unit. Null for a record of under two years.
        lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Lower
        upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Upper
        applied:
          type: boolean
          title: Applied
          description: Whether the readings were brought to the base year with it.
        base_year:
          type: integer
          title: Base Year
          description: The record's last.
        mean_level:
          type: number
          title: Mean Level
          description: In the base year.
        yearly_means:
          items:
            $ref: '#/components/schemas/YearlyMean'
          type: array
          title: Yearly Means
      type: object
      required:
      - per_year
      - lower
      - upper
      - applied
      - base_year
      - mean_level
      - yearly_means
      title: MeanLevelTrend
    MethodEstimate:
      properties:
        beta:
          anyOf:
          - type: number
          - type: 'null'
          title: Beta
          description: The reliability index, -Phi^-1(pf).
        pf:
          anyOf:
          - type: number
          - type: 'null'
          title: Pf
        lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Lower
          description: With `upper`, the interval of pf.
        upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Upper
        beta_lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Beta Lower
        beta_upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Beta Upper
        design_point:
          anyOf:
          - additionalProperties:
              anyOf:
              - type: number
              - type: 'null'
            type: object
          - type: 'null'
          title: Design Point
          description: The likeliest values at failure.
        alpha:
          anyOf:
          - additionalProperties:
              anyOf:
              - type: number
              - type: 'null'
            type: object
          - type: 'null'
          title: Alpha
          description: 'Sensitivities: positive for a load, negative for a resistance. Their squares add to 1.'
        converged:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Converged
        iterations:
          anyOf:
          - type: integer
          - type: 'null'
          title: Iterations
        samples:
          anyOf:
          - type: integer
          - type: 'null'
          title: Samples
        failures:
          anyOf:
          - type: integer
          - type: 'null'
          title: Failures
        undefined:
          anyOf:
          - type: integer
          - type: 'null'
          title: Undefined
          description: Samples on which the limit state has no value.
        parameters:
          anyOf:
          - additionalProperties:
              anyOf:
              - type: number
              - type: 'null'
            type: object
          - type: 'null'
          title: Parameters
          description: Of the fitted curve, polynomial or paraboloid, or the levels of subset simulation.
        components:
          anyOf:
          - additionalProperties:
              $ref: '#/components/schemas/ComponentEstimate'
            type: object
          - type: 'null'
          title: Components
          description: Each limit state of a system on its own, from form, sorm and monte-carlo.
      type: object
      required:
      - beta
      - pf
      - lower
      - upper
      - beta_lower
      - beta_upper
      - design_point
      - alpha
      - converged
      - iterations
      - samples
      - failures
      - undefined
      - parameters
      - components
      title: MethodEstimate
    MethodLevels:
      properties:
        model:
          type: string
          title: Model
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        counted:
          type: boolean
          title: Counted
          description: Whether it had a say in the recommendation.
        warnings:
          items:
            type: string
          type: array
          title: Warnings
          description: The codes. The model has the messages.
      type: object
      required:
      - model
      - return_levels
      - counted
      - warnings
      title: MethodLevels
    MixtureArma:
      properties:
        p:
          anyOf:
          - type: integer
            maximum: 24.0
            minimum: 0.0
          - type: 'null'
          title: P
        q:
          anyOf:
          - type: integer
            maximum: 24.0
            minimum: 0.0
          - type: 'null'
          title: Q
        phi:
          anyOf:
          - items:
              type: number
              maximum: 1000.0
              minimum: -1000.0
            type: array
            maxItems: 48
          - type: 'null'
          title: Phi
          description: 'Given coefficients: z[t] = sum phi[j] z[t-j] + e[t] - sum theta[j] e[t-j].'
        theta:
          anyOf:
          - items:
              type: number
              maximum: 1000.0
              minimum: -1000.0
            type: array
            maxItems: 48
          - type: 'null'
          title: Theta
          description: Subtracted, which is the opposite of statsmodels and R.
        sd:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: 1.0e-12
          - type: 'null'
          title: Sd
          description: 'Has no effect: the scores have variance 1, which fixes the sd of e. The bulk sets the variable''s
            spread.'
      additionalProperties: false
      type: object
      title: MixtureArma
      description: The process of the normal scores. Empty, its order is chosen. An order may be written as a pair,
        [2, 1].
    MixtureBulk:
      properties:
        distribution:
          type: string
          enum:
          - empirical
          - gaussian-mixture
          - normal
          - lognormal
          - gamma
          - weibull
          title: Distribution
        components:
          anyOf:
          - type: integer
            maximum: 12.0
            minimum: 1.0
          - type: 'null'
          title: Components
          description: Of a fitted gaussian-mixture. By default, the number from 1 to 8 with the least BIC.
        mean:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: -1000000000000.0
          - type: 'null'
          title: Mean
          description: With sd, gives a normal, or a lognormal by the moments of the variable itself.
        sd:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: 1.0e-12
          - type: 'null'
          title: Sd
        mu:
          anyOf:
          - type: number
            maximum: 30.0
            minimum: -30.0
          - type: 'null'
          title: Mu
          description: With sigma, gives a lognormal by the mean and sd of its logarithm.
        sigma:
          anyOf:
          - type: number
            maximum: 5.0
            minimum: 1.0e-09
          - type: 'null'
          title: Sigma
        shape:
          anyOf:
          - type: number
            maximum: 1000000.0
            minimum: 0.1
          - type: 'null'
          title: Shape
          description: With scale, gives a gamma or a Weibull.
        scale:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: 1.0e-12
          - type: 'null'
          title: Scale
        weights:
          anyOf:
          - items:
              type: number
              maximum: 1000000000000.0
              minimum: 1.0e-12
            type: array
            maxItems: 12
            minItems: 1
          - type: 'null'
          title: Weights
          description: With means and sds, gives a gaussian-mixture. They add up to 1.
        means:
          anyOf:
          - items:
              type: number
              maximum: 1000000000000.0
              minimum: -1000000000000.0
            type: array
            maxItems: 12
            minItems: 1
          - type: 'null'
          title: Means
        sds:
          anyOf:
          - items:
              type: number
              maximum: 1000000000000.0
              minimum: 1.0e-12
            type: array
            maxItems: 12
            minItems: 1
          - type: 'null'
          title: Sds
      additionalProperties: false
      type: object
      required:
      - distribution
      title: MixtureBulk
      description: The point-in-time distribution. Its name alone will do, as in "gamma".
    MixtureCurves:
      properties:
        point_in_time:
          $ref: '#/components/schemas/PeriodCurve'
        extremes:
          $ref: '#/components/schemas/PeriodCurve'
        spliced:
          $ref: '#/components/schemas/PeriodCurve'
          description: The simulated steps. If calibrated it lies left of the extremes, as one storm spends several
            steps.
        record:
          anyOf:
          - $ref: '#/components/schemas/PeriodCurve'
          - type: 'null'
        observed_extremes:
          anyOf:
          - $ref: '#/components/schemas/PeriodCurve'
          - type: 'null'
      type: object
      required:
      - point_in_time
      - extremes
      - spliced
      title: MixtureCurves
      description: 'On one scale: a level passed for one step in T years, or in one year of T, has the period T.'
    MixtureDesign:
      properties:
        cyclones:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Cyclones
          description: Whether tropical cyclones reach the site. If absent, the record's own evidence is weighed.
        shape_prior:
          anyOf:
          - $ref: '#/components/schemas/ShapePrior'
          - type: 'null'
        maximum:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: -1000000000000.0
          - type: 'null'
          title: Maximum
          description: A physical bound that no level can pass, such as a depth limit. For a lower tail, the lowest
            possible value.
        history:
          anyOf:
          - $ref: '#/components/schemas/StormHistory'
          - type: 'null'
        kind:
          type: string
          const: design
          title: Kind
          default: design
        model:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Model
          description: A stored design model of the same variable, whose tail is then taken as it is.
      additionalProperties: false
      type: object
      title: MixtureDesign
      description: 'The design model: a stored one, or else one that is fitted with these fields.'
    MixtureDiagnostics:
      properties:
        limit:
          $ref: '#/components/schemas/SpliceLimit'
        join:
          $ref: '#/components/schemas/SpliceJoin'
        autocorrelation:
          items:
            $ref: '#/components/schemas/LagCorrelation'
          type: array
          title: Autocorrelation
          description: Of the normal scores; for a seasonal model, of the scores within their months.
        extremes_fit:
          anyOf:
          - $ref: '#/components/schemas/FitDiagnostics'
          - type: 'null'
      type: object
      required:
      - limit
      - join
      - autocorrelation
      - extremes_fit
      title: MixtureDiagnostics
    MixtureGev:
      properties:
        min_coverage:
          type: number
          maximum: 1.0
          minimum: 0.0
          title: Min Coverage
          description: A block observed for less than this share of its length is incomplete.
          default: 0.6
        incomplete_blocks:
          type: string
          enum:
          - keep-high
          - drop
          title: Incomplete Blocks
          description: keep-high keeps an incomplete block whose maximum is above the median of the complete ones.
          default: keep-high
        block:
          anyOf:
          - type: string
            enum:
            - year
            - month
            - none
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          title: Block
          description: year, month, a duration, or none for values that are maxima already.
          default: year
        year_start_month:
          type: integer
          maximum: 12.0
          minimum: 1.0
          title: Year Start Month
          default: 1
        distribution:
          type: string
          enum:
          - gev
          - gumbel
          title: Distribution
          default: gev
        estimator:
          anyOf:
          - type: string
            enum:
            - mle
            - l-moments
          - type: 'null'
          title: Estimator
          description: By default mle, or l-moments with a warning where the likelihood has no maximum.
        kind:
          type: string
          const: gev
          title: Kind
          default: gev
        location:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: -1000000000000.0
          - type: 'null'
          title: Location
        scale:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: 1.0e-12
          - type: 'null'
          title: Scale
        shape:
          anyOf:
          - type: number
            maximum: 2.0
            minimum: -2.0
          - type: 'null'
          title: Shape
          description: Positive is a heavy tail. A gumbel needs none.
      additionalProperties: false
      type: object
      title: MixtureGev
      description: A gev request's own fields, or a GEV of annual maxima given by location, scale and shape.
    MixtureJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: mixture
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/MixtureResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: MixtureJob
      description: A job. Its result is null until it is successful.
    MixtureModel:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        x_lim:
          type: number
          title: X Lim
          description: Where the bulk and the extremes have the same return period. The paper's splice changes over
            there.
        splice:
          type: string
          enum:
          - calibrated
          - paper
          title: Splice
        seasonal:
          type: boolean
          title: Seasonal
        step:
          type: string
          title: Step
          examples:
          - 72h
          - 30min
          - 0.1s
        minimum:
          anyOf:
          - type: number
          - type: 'null'
          title: Minimum
        bulk:
          $ref: '#/components/schemas/FittedBulk'
        extremes:
          $ref: '#/components/schemas/FittedExtremes'
        arma:
          $ref: '#/components/schemas/FittedArma'
        realised_periods:
          items:
            $ref: '#/components/schemas/RealisedPeriod'
          type: array
          title: Realised Periods
        curves:
          $ref: '#/components/schemas/MixtureCurves'
        diagnostics:
          $ref: '#/components/schemas/MixtureDiagnostics'
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        kind:
          type: string
          const: mixture
          title: Kind
        created:
          type: string
          format: date-time
          title: Created
        job:
          type: string
          title: Job
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
        version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Version
        feed:
          anyOf:
          - type: string
          - type: 'null'
          title: Feed
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - x_lim
      - splice
      - seasonal
      - step
      - minimum
      - bulk
      - extremes
      - arma
      - realised_periods
      - curves
      - diagnostics
      - id
      - kind
      - created
      - job
      - dataset
      - version
      - feed
      title: MixtureModel
      description: A stored model, with the result of its fit.
    MixturePot:
      properties:
        threshold:
          anyOf:
          - type: number
          - type: 'null'
          title: Threshold
          description: In the variable's unit. Chosen from the data if absent.
        separation:
          type: string
          title: Separation
          description: Exceedances further apart than this are separate storms; 0h takes every one.
          default: P3D
          examples:
          - 72h
          - 30min
          - 0.1s
        distribution:
          type: string
          enum:
          - gpd
          - exponential
          - weibull
          title: Distribution
          default: gpd
        estimator:
          anyOf:
          - type: string
            enum:
            - mle
            - l-moments
          - type: 'null'
          title: Estimator
          description: By default mle, or l-moments with a warning where the likelihood has no maximum.
        rate_uncertainty:
          type: boolean
          title: Rate Uncertainty
          description: Whether intervals include the sampling error of the storm rate.
          default: true
        years_observed:
          anyOf:
          - type: number
            maximum: 1000000.0
            minimum: 1.0e-06
          - type: 'null'
          title: Years Observed
          description: The years that the storms were taken from, for a record that holds only storms or only the
            stormy season.
        kind:
          type: string
          const: pot
          title: Kind
          default: pot
        scale:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: 1.0e-12
          - type: 'null'
          title: Scale
        shape:
          anyOf:
          - type: number
            maximum: 20.0
            minimum: -2.0
          - type: 'null'
          title: Shape
          description: Positive is a heavy tail; for a weibull, its exponent. An exponential needs none.
        rate:
          anyOf:
          - type: number
            maximum: 10000.0
            minimum: 0.01
          - type: 'null'
          title: Rate
          description: Storms a year.
      additionalProperties: false
      type: object
      title: MixturePot
      description: A pot request's own fields, or storms given by threshold, scale, shape and rate.
    MixtureRequest:
      properties:
        dataset:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Dataset
          description: Leave it out to give bulk, extremes and arma by their parameters.
        version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Version
          description: By default, the newest when the job is accepted.
        variable:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Variable
          description: A recognised name or a source column, in any letter case. With no dataset, it only names
            the variable.
        start:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Start
        end:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: End
          description: 'Inclusive: 2011-12-31 takes in all of that day.'
        exclude:
          items:
            $ref: '#/components/schemas/TimeRange'
          type: array
          maxItems: 1000
          title: Exclude
          description: Time ranges to treat as not observed.
          default: []
        max_step:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Max Step
          description: The longest time that one reading may stand for. By default, the local sampling step.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
          default: upper
        return_periods:
          items:
            anyOf:
            - type: number
              maximum: 1000000000.0
              minimum: 1.0e-12
            - type: string
          type: array
          maxItems: 100
          minItems: 1
          title: Return Periods
          description: In years, or as durations such as 3h.
          default:
          - 2.0
          - 5.0
          - 10.0
          - 25.0
          - 50.0
          - 100.0
        convention:
          anyOf:
          - type: string
            enum:
            - annual-probability
            - recurrence
          - type: 'null'
          title: Convention
          description: 'annual-probability: exceeded in 1 year of T. recurrence: exceeded 1/T times a year on average.'
        confidence:
          type: number
          maximum: 0.999
          minimum: 0.5
          title: Confidence
          default: 0.95
        interval:
          anyOf:
          - type: string
            enum:
            - profile
            - delta
            - bootstrap
          - type: string
            enum:
            - none
            - posterior
          - type: 'null'
          title: Interval
          description: By default profile, or bootstrap for l-moments. Given extremes have none.
        resamples:
          type: integer
          maximum: 100000.0
          minimum: 50.0
          title: Resamples
          default: 1000
        seed:
          type: integer
          exclusiveMaximum: 9.223372036854776e+18
          minimum: 0.0
          title: Seed
          default: 0
        bulk:
          anyOf:
          - $ref: '#/components/schemas/MixtureBulk'
          - type: 'null'
          description: By default empirical, or gaussian-mixture with the paper's splice.
        extremes:
          oneOf:
          - $ref: '#/components/schemas/MixtureGev'
          - $ref: '#/components/schemas/MixturePot'
          - $ref: '#/components/schemas/MixtureDesign'
          title: Extremes
          description: By default pot, with an automatic threshold; or gev, or design. Without `kind`, the fields
            tell which.
          discriminator:
            propertyName: kind
            mapping:
              design: '#/components/schemas/MixtureDesign'
              gev: '#/components/schemas/MixtureGev'
              pot: '#/components/schemas/MixturePot'
        arma:
          $ref: '#/components/schemas/MixtureArma'
        splice:
          type: string
          enum:
          - calibrated
          - paper
          title: Splice
          description: calibrated makes simulated years meet each fitted level at its return period. paper is as
            published.
          default: calibrated
        seasonal:
          type: boolean
          title: Seasonal
          description: Give each calendar month its own distribution. Downtime by month needs this.
          default: false
        step:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Step
          description: Of the simulated series. By default the record's, or 1h if that is under 10min or there is
            no record.
        minimum:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: -1000000000000.0
          - type: 'null'
          title: Minimum
          description: No simulated value is under this. By default 0 for waves, speeds and other records with no
            negative value.
      additionalProperties: false
      type: object
      title: MixtureRequest
    MixtureResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        x_lim:
          type: number
          title: X Lim
          description: Where the bulk and the extremes have the same return period. The paper's splice changes over
            there.
        splice:
          type: string
          enum:
          - calibrated
          - paper
          title: Splice
        seasonal:
          type: boolean
          title: Seasonal
        step:
          type: string
          title: Step
          examples:
          - 72h
          - 30min
          - 0.1s
        minimum:
          anyOf:
          - type: number
          - type: 'null'
          title: Minimum
        bulk:
          $ref: '#/components/schemas/FittedBulk'
        extremes:
          $ref: '#/components/schemas/FittedExtremes'
        arma:
          $ref: '#/components/schemas/FittedArma'
        realised_periods:
          items:
            $ref: '#/components/schemas/RealisedPeriod'
          type: array
          title: Realised Periods
        curves:
          $ref: '#/components/schemas/MixtureCurves'
        diagnostics:
          $ref: '#/components/schemas/MixtureDiagnostics'
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - x_lim
      - splice
      - seasonal
      - step
      - minimum
      - bulk
      - extremes
      - arma
      - realised_periods
      - curves
      - diagnostics
      title: MixtureResult
      description: '`parameters`, `sample` and `return_levels` are those of the extremes.'
    Model:
      oneOf:
      - $ref: '#/components/schemas/AcerModel'
      - $ref: '#/components/schemas/CompanionModel'
      - $ref: '#/components/schemas/DesignModel'
      - $ref: '#/components/schemas/DirectionalModel'
      - $ref: '#/components/schemas/EmcModel'
      - $ref: '#/components/schemas/GevModel'
      - $ref: '#/components/schemas/HermiteModel'
      - $ref: '#/components/schemas/MixtureModel'
      - $ref: '#/components/schemas/PotModel'
      - $ref: '#/components/schemas/SeaLevelModel'
      - $ref: '#/components/schemas/SeasonalGevModel'
      title: Model
      discriminator:
        propertyName: kind
        mapping:
          acer: '#/components/schemas/AcerModel'
          companion: '#/components/schemas/CompanionModel'
          design: '#/components/schemas/DesignModel'
          directional: '#/components/schemas/DirectionalModel'
          emc: '#/components/schemas/EmcModel'
          gev: '#/components/schemas/GevModel'
          hermite: '#/components/schemas/HermiteModel'
          mixture: '#/components/schemas/MixtureModel'
          pot: '#/components/schemas/PotModel'
          sea-level: '#/components/schemas/SeaLevelModel'
          seasonal-gev: '#/components/schemas/SeasonalGevModel'
    ModelSummary:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        kind:
          type: string
          title: Kind
        created:
          type: string
          format: date-time
          title: Created
        job:
          type: string
          title: Job
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
        version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Version
        variable:
          type: string
          title: Variable
        feed:
          anyOf:
          - type: string
          - type: 'null'
          title: Feed
      type: object
      required:
      - id
      - kind
      - created
      - job
      - dataset
      - version
      - variable
      - feed
      title: ModelSummary
    ModelVariable:
      properties:
        model:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          title: Model
        distribution:
          type: string
          const: model
          title: Distribution
          default: model
        basis:
          type: string
          enum:
          - extreme
          - point-in-time
          title: Basis
          description: 'extreme: the maximum over `years`, or a lower tail''s minimum. point-in-time: a mixture''s
            hourly value.'
          default: extreme
        years:
          anyOf:
          - type: number
            maximum: 1000000000.0
            minimum: 1.0e-12
          - type: string
          title: Years
          description: 1 for the annual extreme, or the design life.
          default: 1.0
        truncate:
          anyOf:
          - $ref: '#/components/schemas/Truncation'
          - type: 'null'
      additionalProperties: false
      type: object
      required:
      - model
      title: ModelVariable
      description: A stored model as a variable. A design model brings its own uncertainty, and any other is taken
        as exact.
    MonthCheck:
      properties:
        month:
          type: integer
          title: Month
        record:
          anyOf:
          - type: number
          - type: 'null'
          title: Record
          description: Null for a month that was never observed.
        simulated:
          type: number
          title: Simulated
      type: object
      required:
      - month
      - record
      - simulated
      title: MonthCheck
    MonthCoverage:
      properties:
        month:
          type: integer
          title: Month
        count:
          type: integer
          title: Count
        years_observed:
          type: number
          title: Years Observed
          description: How many whole months of this name the observed time adds up to.
      type: object
      required:
      - month
      - count
      - years_observed
      title: MonthCoverage
    MonthFit:
      properties:
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
          description: Why the levels are null, if they are.
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        aic:
          anyOf:
          - type: number
          - type: 'null'
          title: Aic
        month:
          type: integer
          title: Month
      type: object
      required:
      - return_levels
      - month
      title: MonthFit
    MonthLevels:
      properties:
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
          description: Why the levels are null, if they are.
        month:
          type: integer
          title: Month
        maxima:
          type: integer
          title: Maxima
        location:
          anyOf:
          - type: number
          - type: 'null'
          title: Location
        scale:
          anyOf:
          - type: number
          - type: 'null'
          title: Scale
        shape:
          anyOf:
          - type: number
          - type: 'null'
          title: Shape
      type: object
      required:
      - return_levels
      - month
      - maxima
      - location
      - scale
      - shape
      title: MonthLevels
    MonthRecurrence:
      properties:
        month:
          type: integer
          title: Month
        return_period:
          anyOf:
          - type: number
          - type: 'null'
          title: Return Period
      type: object
      required:
      - month
      - return_period
      title: MonthRecurrence
    MonthSeaStates:
      properties:
        month:
          type: integer
          title: Month
        sea_states:
          items:
            $ref: '#/components/schemas/DesignSeaState'
          type: array
          title: Sea States
      type: object
      required:
      - month
      - sea_states
      title: MonthSeaStates
    MonthlyDowntime:
      properties:
        mean:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean
        p10:
          anyOf:
          - type: number
          - type: 'null'
          title: P10
        p50:
          anyOf:
          - type: number
          - type: 'null'
          title: P50
        p90:
          anyOf:
          - type: number
          - type: 'null'
          title: P90
        share:
          type: number
          title: Share
          description: Of all the time, from 0 to 1.
        month:
          type: integer
          title: Month
      type: object
      required:
      - mean
      - p10
      - p50
      - p90
      - share
      - month
      title: MonthlyDowntime
    MonthlyWindows:
      properties:
        count:
          $ref: '#/components/schemas/Percentiles'
          description: Whole windows laid end to end, with percentiles across the simulated years.
        probability:
          type: number
          title: Probability
          description: That a window starts at once, from a random instant.
        waiting_hours:
          $ref: '#/components/schemas/Percentiles'
          description: From a random instant until a window starts, with percentiles across instants.
        month:
          type: integer
          title: Month
      type: object
      required:
      - count
      - probability
      - waiting_hours
      - month
      title: MonthlyWindows
    NamedDistribution:
      properties:
        distribution:
          type: string
          enum:
          - normal
          - lognormal
          - gumbel
          - gev
          - weibull
          - gamma
          - uniform
          - exponential
          - beta
          title: Distribution
        mean:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Mean
        sd:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Sd
        cov:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Cov
          description: The coefficient of variation, in place of sd.
        location:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Location
          description: Also shifts a lognormal, Weibull, gamma or exponential distribution, which otherwise starts
            at 0.
        scale:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Scale
        shape:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Shape
          description: For a GEV, positive is a heavy tail, and it is needed with mean and sd too.
        rate:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Rate
          description: 1 / scale, for an exponential or a gamma distribution.
        mu:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Mu
        sigma:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Sigma
        alpha:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Alpha
        beta:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Beta
        lower:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Lower
        upper:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Upper
          description: With `lower`, the ends of a uniform or beta distribution. For any other they are short for
            `truncate`.
        truncate:
          anyOf:
          - $ref: '#/components/schemas/Truncation'
          - type: 'null'
          description: The other fields, mean and sd included, then describe the distribution before it is truncated.
      additionalProperties: false
      type: object
      required:
      - distribution
      title: NamedDistribution
      description: 'Give `mean` and `sd`, or the parameters.


        normal: mu, sigma. lognormal: mu, sigma (of the logarithm). gumbel: location, scale. gev: location, scale,

        shape. weibull and gamma: scale, shape. uniform: lower, upper. exponential: scale or rate.

        beta: alpha, beta, and the ends lower and upper, which are 0 and 1 unless given.'
    NamedEvent:
      properties:
        start:
          type: string
          format: date-time
          title: Start
        end:
          type: string
          format: date-time
          title: End
        name:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Name
      additionalProperties: false
      type: object
      required:
      - start
      - end
      title: NamedEvent
      description: A time range. A bare date or time stands for the 72 hours either side of it.
    ObservedDowntime:
      properties:
        month:
          anyOf:
          - type: integer
          - type: 'null'
          title: Month
        share:
          anyOf:
          - type: number
          - type: 'null'
          title: Share
          description: Of the observed time in which some limit is passed.
        hours:
          anyOf:
          - type: number
          - type: 'null'
          title: Hours
          description: What that comes to in a whole month, or year.
      type: object
      required:
      - month
      - share
      - hours
      title: ObservedDowntime
    ObservedWindowPart:
      properties:
        month:
          anyOf:
          - type: integer
          - type: 'null'
          title: Month
        probability:
          anyOf:
          - type: number
          - type: 'null'
          title: Probability
          description: That a window starts at a moment taken at random.
        count:
          anyOf:
          - type: number
          - type: 'null'
          title: Count
          description: How many fit, end to end, in a month or a year.
        waiting_hours:
          anyOf:
          - type: number
          - type: 'null'
          title: Waiting Hours
          description: The mean wait for one. Null if the record's unbroken stretches are too short to show it.
      type: object
      required:
      - month
      - probability
      - count
      - waiting_hours
      title: ObservedWindowPart
    ObservedWindows:
      properties:
        duration:
          type: string
          title: Duration
          examples:
          - 72h
          - 30min
          - 0.1s
        annual:
          $ref: '#/components/schemas/ObservedWindowPart'
        monthly:
          items:
            $ref: '#/components/schemas/ObservedWindowPart'
          type: array
          title: Monthly
      type: object
      required:
      - duration
      - annual
      - monthly
      title: ObservedWindows
    OchiShinSpectrum:
      properties:
        name:
          type: string
          const: ochi-shin
          title: Name
          default: ochi-shin
        mean_speed:
          type: number
          maximum: 1000000.0
          minimum: 1.0e-06
          title: Mean Speed
          description: The mean wind speed at `height`, in m/s.
          default: 10.0
        height:
          type: number
          maximum: 1000.0
          minimum: 1.0
          title: Height
          description: Metres above the sea.
          default: 10.0
        friction_velocity:
          anyOf:
          - type: number
            maximum: 1000000.0
            minimum: 1.0e-06
          - type: 'null'
          title: Friction Velocity
          description: In m/s. By default, that of the logarithmic profile over `roughness`.
        roughness:
          type: number
          maximum: 0.5
          minimum: 1.0e-06
          title: Roughness
          description: The roughness length of the sea, in metres.
          default: 0.002
      additionalProperties: false
      type: object
      title: OchiShinSpectrum
      description: Wind over the sea.
    Operability:
      properties:
        limits:
          additionalProperties:
            type: number
          type: object
          title: Limits
        units:
          additionalProperties:
            anyOf:
            - type: string
            - type: 'null'
          type: object
          title: Units
        years_observed:
          type: number
          title: Years Observed
          description: In which all of these variables were known.
        downtime:
          $ref: '#/components/schemas/DowntimeByMonth'
        windows:
          items:
            $ref: '#/components/schemas/ObservedWindows'
          type: array
          title: Windows
      type: object
      required:
      - limits
      - units
      - years_observed
      - downtime
      - windows
      title: Operability
    OrnsteinUhlenbeckLoad:
      properties:
        process:
          type: string
          const: ornstein-uhlenbeck
          title: Process
          default: ornstein-uhlenbeck
        rate:
          type: number
          maximum: 10000.0
          minimum: 1.0e-06
          title: Rate
        mean:
          type: number
          maximum: 1.0e+30
          minimum: -1.0e+30
          title: Mean
          default: 0.0
        sd:
          type: number
          maximum: 1.0e+30
          minimum: 1.0e-30
          title: Sd
          default: 1.0
        power:
          type: integer
          enum:
          - 1
          - 2
          title: Power
          description: 2 applies the load's square.
          default: 1
      additionalProperties: false
      type: object
      required:
      - rate
      title: OrnsteinUhlenbeckLoad
    OrnsteinUhlenbeckProcess:
      properties:
        process:
          type: string
          const: ornstein-uhlenbeck
          title: Process
          default: ornstein-uhlenbeck
        rate:
          type: number
          maximum: 10000.0
          minimum: 1.0e-06
          title: Rate
        mean:
          type: number
          maximum: 1.0e+30
          minimum: -1.0e+30
          title: Mean
          default: 0.0
        sd:
          type: number
          maximum: 1.0e+30
          minimum: 1.0e-30
          title: Sd
          default: 1.0
      additionalProperties: false
      type: object
      required:
      - rate
      title: OrnsteinUhlenbeckProcess
      description: A Gaussian process whose correlation falls as exp(-rate t).
    OscillatorProcess:
      properties:
        process:
          type: string
          const: oscillator
          title: Process
          default: oscillator
        angular_frequency:
          type: number
          maximum: 10000.0
          minimum: 1.0e-06
          title: Angular Frequency
          description: w, in radians a second.
        damping:
          type: number
          maximum: 100.0
          minimum: 0.0001
          title: Damping
          description: The share of critical damping, such as 0.05.
        load:
          oneOf:
          - $ref: '#/components/schemas/OrnsteinUhlenbeckLoad'
          - $ref: '#/components/schemas/SpectrumLoad'
          - $ref: '#/components/schemas/SharedLoad'
          title: Load
          description: Per unit mass. A load written out here is this oscillator's own.
          discriminator:
            propertyName: process
            mapping:
              ornstein-uhlenbeck: '#/components/schemas/OrnsteinUhlenbeckLoad'
              shared: '#/components/schemas/SharedLoad'
              spectrum: '#/components/schemas/SpectrumLoad'
      additionalProperties: false
      type: object
      required:
      - angular_frequency
      - damping
      - load
      title: OscillatorProcess
      description: The displacement x of x'' + 2 damping w x' + w^2 x = load.
    Overruling:
      properties:
        variable:
          type: string
          maxLength: 200
          minLength: 1
          pattern: ^[^\x00-\x1f\x7f]*$
          title: Variable
        action:
          type: string
          enum:
          - keep
          - set-aside
          - reset
          title: Action
          description: '`reset` withdraws earlier decisions.'
        times:
          anyOf:
          - items:
              type: string
              format: date-time
            type: array
            maxItems: 10000
            minItems: 1
          - type: 'null'
          title: Times
        start:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Start
        end:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: End
        reason:
          anyOf:
          - type: string
            enum:
            - provider
            - range
            - spike
            - flat-line
            - suspect
            - user
          - type: 'null'
          title: Reason
        comment:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Comment
          description: Goes into the new version's notes.
      additionalProperties: false
      type: object
      required:
      - variable
      - action
      title: Overruling
      description: A user's decision on the readings that match all of `times`, `start`, `end` and `reason`.
      examples:
      - action: keep
        variable: hs
    Page_Dataset_:
      properties:
        items:
          items:
            $ref: '#/components/schemas/Dataset'
          type: array
          title: Items
        next:
          anyOf:
          - type: string
          - type: 'null'
          title: Next
      type: object
      required:
      - items
      - next
      title: Page[Dataset]
    Page_FeedRun_:
      properties:
        items:
          items:
            $ref: '#/components/schemas/FeedRun'
          type: array
          title: Items
        next:
          anyOf:
          - type: string
          - type: 'null'
          title: Next
      type: object
      required:
      - items
      - next
      title: Page[FeedRun]
    Page_Feed_:
      properties:
        items:
          items:
            $ref: '#/components/schemas/Feed'
          type: array
          title: Items
        next:
          anyOf:
          - type: string
          - type: 'null'
          title: Next
      type: object
      required:
      - items
      - next
      title: Page[Feed]
    Page_JobSummary_:
      properties:
        items:
          items:
            $ref: '#/components/schemas/JobSummary'
          type: array
          title: Items
        next:
          anyOf:
          - type: string
          - type: 'null'
          title: Next
      type: object
      required:
      - items
      - next
      title: Page[JobSummary]
    Page_ModelSummary_:
      properties:
        items:
          items:
            $ref: '#/components/schemas/ModelSummary'
          type: array
          title: Items
        next:
          anyOf:
          - type: string
          - type: 'null'
          title: Next
      type: object
      required:
      - items
      - next
      title: Page[ModelSummary]
    Page_PastRefit_:
      properties:
        items:
          items:
            $ref: '#/components/schemas/PastRefit'
          type: array
          title: Items
        next:
          anyOf:
          - type: string
          - type: 'null'
          title: Next
      type: object
      required:
      - items
      - next
      title: Page[PastRefit]
    Page_SentAlert_:
      properties:
        items:
          items:
            $ref: '#/components/schemas/SentAlert'
          type: array
          title: Items
        next:
          anyOf:
          - type: string
          - type: 'null'
          title: Next
      type: object
      required:
      - items
      - next
      title: Page[SentAlert]
    PartialBlock:
      properties:
        start:
          type: string
          format: date-time
          title: Start
        coverage:
          type: number
          title: Coverage
        time:
          type: string
          format: date-time
          title: Time
        value:
          type: number
          title: Value
      type: object
      required:
      - start
      - coverage
      - time
      - value
      title: PartialBlock
    PartialFactor:
      properties:
        role:
          type: string
          enum:
          - load
          - resistance
          title: Role
        characteristic:
          anyOf:
          - type: number
          - type: 'null'
          title: Characteristic
        design_value:
          anyOf:
          - type: number
          - type: 'null'
          title: Design Value
        factor:
          anyOf:
          - type: number
          - type: 'null'
          title: Factor
          description: The design value over the characteristic one for a load, and the inverse for a resistance.
            Null across zero.
        alpha:
          anyOf:
          - type: number
          - type: 'null'
          title: Alpha
      type: object
      required:
      - role
      - characteristic
      - design_value
      - factor
      - alpha
      title: PartialFactor
    PastRefit:
      properties:
        analysis:
          type: string
          title: Analysis
          description: Names the analysis with its options, and stays the same from run to run.
        model:
          type: string
          title: Model
        kind:
          type: string
          title: Kind
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        version:
          type: integer
          title: Version
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        change:
          anyOf:
          - type: number
          - type: 'null'
          title: Change
          description: The largest relative change of a level since the model before. Null for the first.
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          description: Those of the fit.
          default: []
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
          default: upper
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible.
        run:
          type: string
          title: Run
        created:
          type: string
          format: date-time
          title: Created
          description: When it was published.
        approval:
          anyOf:
          - $ref: '#/components/schemas/Approval'
          - type: 'null'
          description: Null if a run published it.
      type: object
      required:
      - analysis
      - model
      - kind
      - variable
      - unit
      - version
      - confidence
      - return_levels
      - change
      - run
      - created
      title: PastRefit
    Percentiles:
      properties:
        mean:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean
        p10:
          anyOf:
          - type: number
          - type: 'null'
          title: P10
        p50:
          anyOf:
          - type: number
          - type: 'null'
          title: P50
        p90:
          anyOf:
          - type: number
          - type: 'null'
          title: P90
      type: object
      required:
      - mean
      - p10
      - p50
      - p90
      title: Percentiles
      description: P10 is the value that 10% of cases stay at or under.
    PeriodCurve:
      properties:
        periods:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Periods
          description: In years.
        levels:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Levels
      type: object
      required:
      - periods
      - levels
      title: PeriodCurve
    PiersonMoskowitzSpectrum:
      properties:
        hs:
          type: number
          maximum: 1000000.0
          minimum: 1.0e-06
          title: Hs
          description: The significant wave height, in metres.
        tp:
          type: number
          maximum: 1000000.0
          minimum: 1.0e-06
          title: Tp
          description: The peak period, in seconds.
        name:
          type: string
          const: pierson-moskowitz
          title: Name
          default: pierson-moskowitz
      additionalProperties: false
      type: object
      required:
      - hs
      - tp
      title: PiersonMoskowitzSpectrum
      description: The surface of a fully developed sea.
    PlainFit:
      properties:
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
          description: Why the levels are null, if they are.
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        aic:
          anyOf:
          - type: number
          - type: 'null'
          title: Aic
      type: object
      required:
      - return_levels
      title: PlainFit
      description: A GEV with constant parameters.
    PlotLink:
      properties:
        name:
          type: string
          title: Name
        title:
          type: string
          title: Title
        svg:
          type: string
          title: Svg
        png:
          type: string
          title: Png
      type: object
      required:
      - name
      - title
      - svg
      - png
      title: PlotLink
    PlotList:
      properties:
        items:
          items:
            $ref: '#/components/schemas/PlotLink'
          type: array
          title: Items
        next:
          type: 'null'
          title: Next
      type: object
      required:
      - items
      title: PlotList
    PopulationSeasons:
      properties:
        first:
          items:
            type: number
          type: array
          title: First
        second:
          items:
            type: number
          type: array
          title: Second
      type: object
      required:
      - first
      - second
      title: PopulationSeasons
      description: Mean storms a year over the threshold, in each month from January.
    PotDiagnostics:
      properties:
        extremes:
          items:
            $ref: '#/components/schemas/Event'
          type: array
          title: Extremes
          description: The sample, in time order.
        bound:
          anyOf:
          - type: number
          - type: 'null'
          title: Bound
          description: The level that the fit never passes; null if it has none.
        probability_plot:
          $ref: '#/components/schemas/ProbabilityPlot'
        goodness_of_fit:
          $ref: '#/components/schemas/GoodnessOfFit'
        automatic_threshold:
          type: boolean
          title: Automatic Threshold
        thresholds:
          items:
            $ref: '#/components/schemas/ThresholdEvidence'
          type: array
          title: Thresholds
        extremal_index:
          anyOf:
          - type: number
          - type: 'null'
          title: Extremal Index
          description: About 1 / the mean number of readings in a cluster of exceedances.
      type: object
      required:
      - extremes
      - bound
      - probability_plot
      - goodness_of_fit
      - automatic_threshold
      - thresholds
      - extremal_index
      title: PotDiagnostics
    PotJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: pot
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/PotResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: PotJob
      description: A job. Its result is null until it is successful.
    PotModel:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        distribution:
          type: string
          enum:
          - gpd
          - exponential
          - weibull
          title: Distribution
        estimator:
          type: string
          enum:
          - mle
          - l-moments
          title: Estimator
        diagnostics:
          $ref: '#/components/schemas/PotDiagnostics'
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        kind:
          type: string
          const: pot
          title: Kind
        created:
          type: string
          format: date-time
          title: Created
        job:
          type: string
          title: Job
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
        version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Version
        feed:
          anyOf:
          - type: string
          - type: 'null'
          title: Feed
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - distribution
      - estimator
      - diagnostics
      - id
      - kind
      - created
      - job
      - dataset
      - version
      - feed
      title: PotModel
      description: A stored model, with the result of its fit.
    PotRequest:
      properties:
        dataset:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          title: Dataset
        version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Version
          description: By default, the newest when the job is accepted.
        variable:
          type: string
          maxLength: 200
          minLength: 1
          pattern: ^[^\x00-\x1f\x7f]*$
          title: Variable
          description: A recognised name or a source column, in any letter case.
        start:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Start
        end:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: End
          description: 'Inclusive: 2011-12-31 takes in all of that day.'
        exclude:
          items:
            $ref: '#/components/schemas/TimeRange'
          type: array
          maxItems: 1000
          title: Exclude
          description: Time ranges to treat as not observed.
          default: []
        max_step:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Max Step
          description: The longest time that one reading may stand for. By default, the local sampling step.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
          default: upper
        return_periods:
          items:
            anyOf:
            - type: number
              maximum: 1000000000.0
              minimum: 1.0e-12
            - type: string
          type: array
          maxItems: 100
          minItems: 1
          title: Return Periods
          description: In years, or as durations such as 3h.
          default:
          - 2.0
          - 5.0
          - 10.0
          - 25.0
          - 50.0
          - 100.0
        convention:
          anyOf:
          - type: string
            enum:
            - annual-probability
            - recurrence
          - type: 'null'
          title: Convention
          description: 'annual-probability: exceeded in 1 year of T. recurrence: exceeded 1/T times a year on average.'
        confidence:
          type: number
          maximum: 0.999
          minimum: 0.5
          title: Confidence
          default: 0.95
        interval:
          anyOf:
          - type: string
            enum:
            - profile
            - delta
            - bootstrap
          - type: 'null'
          title: Interval
          description: By default profile, or bootstrap for l-moments.
        resamples:
          type: integer
          maximum: 100000.0
          minimum: 50.0
          title: Resamples
          default: 1000
        seed:
          type: integer
          exclusiveMaximum: 9.223372036854776e+18
          minimum: 0.0
          title: Seed
          default: 0
        threshold:
          anyOf:
          - type: number
          - type: 'null'
          title: Threshold
          description: In the variable's unit. Chosen from the data if absent.
        separation:
          type: string
          title: Separation
          description: Exceedances further apart than this are separate storms; 0h takes every one.
          default: P3D
          examples:
          - 72h
          - 30min
          - 0.1s
        distribution:
          type: string
          enum:
          - gpd
          - exponential
          - weibull
          title: Distribution
          default: gpd
        estimator:
          anyOf:
          - type: string
            enum:
            - mle
            - l-moments
          - type: 'null'
          title: Estimator
          description: By default mle, or l-moments with a warning where the likelihood has no maximum.
        rate_uncertainty:
          type: boolean
          title: Rate Uncertainty
          description: Whether intervals include the sampling error of the storm rate.
          default: true
        years_observed:
          anyOf:
          - type: number
            maximum: 1000000.0
            minimum: 1.0e-06
          - type: 'null'
          title: Years Observed
          description: The years that the storms were taken from, for a record that holds only storms or only the
            stormy season.
        shape:
          anyOf:
          - type: number
            maximum: 0.9
            minimum: -0.9
          - type: 'null'
          title: Shape
          description: Holds the GPD's shape at this value, which is negative for a bounded tail. By default it
            is fitted.
      additionalProperties: false
      type: object
      required:
      - dataset
      - variable
      title: PotRequest
    PotResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        distribution:
          type: string
          enum:
          - gpd
          - exponential
          - weibull
          title: Distribution
        estimator:
          type: string
          enum:
          - mle
          - l-moments
          title: Estimator
        diagnostics:
          $ref: '#/components/schemas/PotDiagnostics'
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - distribution
      - estimator
      - diagnostics
      title: PotResult
    PreviewRow:
      properties:
        time:
          type: string
          format: date-time
          title: Time
        values:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Values
      type: object
      required:
      - time
      - values
      title: PreviewRow
    ProbabilityLevel:
      properties:
        probability:
          type: number
          title: Probability
        level:
          anyOf:
          - type: number
          - type: 'null'
          title: Level
        lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Lower
        upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Upper
      type: object
      required:
      - probability
      - level
      - lower
      - upper
      title: ProbabilityLevel
    ProbabilityPlot:
      properties:
        observed:
          items:
            type: number
          type: array
          title: Observed
        fitted:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Fitted
        observed_probability:
          items:
            type: number
          type: array
          title: Observed Probability
        fitted_probability:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Fitted Probability
      type: object
      required:
      - observed
      - fitted
      - observed_probability
      - fitted_probability
      title: ProbabilityPlot
      description: 'The sample against the fit, in rising order of severity: QQ in levels and PP in probabilities.'
    Problem:
      properties:
        type:
          default: about:blank
          description: A stable name of the cause, such as urn:wavetail:problem:not-found.
          title: Type
          type: string
        title:
          title: Title
          type: string
        status:
          title: Status
          type: integer
        detail:
          description: The cause and the remedy.
          title: Detail
          type: string
        errors:
          default: []
          items:
            $ref: '#/components/schemas/FieldError'
          title: Errors
          type: array
      required:
      - title
      - status
      - detail
      title: Problem
      type: object
    Provenance:
      properties:
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
        version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Version
        request:
          additionalProperties: true
          type: object
          title: Request
          description: The request with every default filled in.
        seed:
          anyOf:
          - type: integer
          - type: 'null'
          title: Seed
        software:
          type: string
          title: Software
      type: object
      required:
      - dataset
      - version
      - request
      - seed
      - software
      title: Provenance
      description: Post `request` again, to the same release, for the same numbers.
    QualityPage:
      properties:
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        version:
          type: integer
          title: Version
        set_aside:
          additionalProperties:
            type: integer
          propertyNames:
            enum:
            - provider
            - range
            - spike
            - flat-line
            - suspect
            - user
          type: object
          title: Set Aside
          description: Counts for the whole variable.
        items:
          items:
            $ref: '#/components/schemas/FlaggedReading'
          type: array
          title: Items
        next:
          anyOf:
          - type: string
          - type: 'null'
          title: Next
          description: Pass as `cursor` for the next page; null on the last.
      type: object
      required:
      - variable
      - unit
      - version
      - set_aside
      - items
      - next
      title: QualityPage
    QuantileCheck:
      properties:
        probability:
          type: number
          title: Probability
        record:
          type: number
          title: Record
        simulated:
          type: number
          title: Simulated
      type: object
      required:
      - probability
      - record
      - simulated
      title: QuantileCheck
    RateCurve:
      properties:
        k:
          type: integer
          title: K
        windows:
          type: integer
          title: Windows
          description: How many runs of k readings hold no gap.
        levels:
          items:
            type: number
          type: array
          title: Levels
        rates:
          items:
            type: number
          type: array
          title: Rates
        lower:
          items:
            type: number
          type: array
          title: Lower
          description: 0 where the band reaches zero.
        upper:
          items:
            type: number
          type: array
          title: Upper
      type: object
      required:
      - k
      - windows
      - levels
      - rates
      - lower
      - upper
      title: RateCurve
      description: Exceedances for each reading, with a confidence band, at levels of rising severity.
    RateDiagnostics:
      properties:
        step:
          type: string
          title: Step
          description: Of the regular grid that the readings were put on.
        band:
          type: string
          enum:
          - student-t
          - poisson
          title: Band
        blocks:
          type: integer
          title: Blocks
          description: How many years, or stretches of a short record, are resampled.
        automatic_k:
          type: boolean
          title: Automatic K
        automatic_marker:
          type: boolean
          title: Automatic Marker
        exceedances:
          type: integer
          title: Exceedances
          description: At the tail marker.
        on_bounds:
          items:
            type: string
          type: array
          title: On Bounds
          description: The parameters that stopped at a bound.
        curves:
          items:
            $ref: '#/components/schemas/RateCurve'
          type: array
          title: Curves
        fit:
          $ref: '#/components/schemas/FittedRates'
        marker_sensitivity:
          items:
            $ref: '#/components/schemas/MarkerEvidence'
          type: array
          title: Marker Sensitivity
        tail_index:
          anyOf:
          - $ref: '#/components/schemas/TailIndexEstimate'
          - type: 'null'
        hill_plot:
          $ref: '#/components/schemas/HillPlot'
          description: Empty, like `weibull_plot`, if the extreme readings are not positive.
        weibull_plot:
          $ref: '#/components/schemas/WeibullPlot'
      type: object
      required:
      - step
      - band
      - blocks
      - automatic_k
      - automatic_marker
      - exceedances
      - on_bounds
      - curves
      - fit
      - marker_sensitivity
      - tail_index
      - hill_plot
      - weibull_plot
      title: RateDiagnostics
    Readiness:
      properties:
        status:
          type: string
          title: Status
          default: ok
        version:
          type: string
          title: Version
          default: 0.2.0
        workers:
          type: integer
          title: Workers
        schedulers:
          type: integer
          title: Schedulers
      type: object
      required:
      - workers
      - schedulers
      title: Readiness
    RealisedPeriod:
      properties:
        period:
          type: number
          title: Period
        realised_period:
          anyOf:
          - type: number
          - type: 'null'
          title: Realised Period
          description: How often a simulation meets the fitted level, in years. Null if it never does, or there
            is no level.
      type: object
      required:
      - period
      - realised_period
      title: RealisedPeriod
    ReferencePeriod:
      properties:
        basis:
          type: string
          enum:
          - years
          - point-in-time
          - wave
          - as-given
          title: Basis
        years:
          anyOf:
          - type: number
          - type: 'null'
          title: Years
        description:
          type: string
          title: Description
      type: object
      required:
      - basis
      - years
      - description
      title: ReferencePeriod
      description: What the probability refers to.
    Refit:
      properties:
        analysis:
          type: string
          title: Analysis
          description: Names the analysis with its options, and stays the same from run to run.
        model:
          type: string
          title: Model
        kind:
          type: string
          title: Kind
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        version:
          type: integer
          title: Version
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        change:
          anyOf:
          - type: number
          - type: 'null'
          title: Change
          description: The largest relative change of a level since the model before. Null for the first.
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          description: Those of the fit.
          default: []
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
          default: upper
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible.
      type: object
      required:
      - analysis
      - model
      - kind
      - variable
      - unit
      - version
      - confidence
      - return_levels
      - change
      title: Refit
      description: One analysis of a run. For a comparison, `model` is the recommended one.
    ReliabilityJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: reliability
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/ReliabilityResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: ReliabilityJob
      description: A job. Its result is null until it is successful.
    ReliabilityRequest:
      properties:
        variables:
          additionalProperties:
            oneOf:
            - $ref: '#/components/schemas/NamedDistribution'
            - $ref: '#/components/schemas/ModelVariable'
          propertyNames:
            maxLength: 40
            minLength: 1
          type: object
          maxProperties: 200
          title: Variables
          description: 'Each is a named distribution, or a stored model such as {"model": id, "years": 50}.'
          default: {}
        joint:
          items:
            $ref: '#/components/schemas/JointWaves'
          type: array
          maxItems: 5
          title: Joint
          default: []
        correlation:
          items:
            $ref: '#/components/schemas/CorrelatedPair'
          type: array
          maxItems: 19900
          title: Correlation
          description: Pairs that are not listed are independent. A full matrix, in the order of `variables`, is
            accepted too.
          default: []
        constants:
          additionalProperties:
            type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          propertyNames:
            maxLength: 40
            minLength: 1
          type: object
          maxProperties: 200
          title: Constants
          default: {}
        limit_state:
          oneOf:
          - type: string
            maxLength: 10000
            minLength: 1
          - items:
              type: string
              maxLength: 10000
              minLength: 1
            type: array
            maxItems: 20
            minItems: 1
          - patternProperties:
              ^[^\x00-\x1f\x7f]*$:
                type: string
                maxLength: 10000
                minLength: 1
            propertyNames:
              maxLength: 200
              minLength: 1
            type: object
            maxProperties: 20
            minProperties: 1
          title: Limit State
          description: 'A formula that is at or below 0 on failure, such as R - L. For a system, several: listed,
            or by name.'
        system:
          type: string
          enum:
          - series
          - parallel
          title: System
          description: series fails when any limit state does, and parallel when all do.
          default: series
        methods:
          items:
            type: string
            enum:
            - form
            - monte-carlo
            - importance-sampling
            - enhanced-monte-carlo
            - normality-polynomial
            - multilinear-regression
            - mean-value
            - sorm
            - subset
          type: array
          maxItems: 9
          minItems: 1
          title: Methods
          description: Whichever are chosen, their answers are checked against a small independent sample.
          default:
          - form
          - importance-sampling
          - monte-carlo
          - subset
        samples:
          type: integer
          maximum: 1000000000.0
          minimum: 100.0
          title: Samples
          default: 1000000
        seed:
          type: integer
          exclusiveMaximum: 9.223372036854776e+18
          minimum: 0.0
          title: Seed
          default: 0
        confidence:
          type: number
          maximum: 0.999
          minimum: 0.5
          title: Confidence
          default: 0.95
        regression_tolerance:
          type: number
          maximum: 1.0
          minimum: 0.001
          title: Regression Tolerance
          description: multilinear-regression keeps the samples with |g| under this share of |min g|.
          default: 0.05
        sweep:
          anyOf:
          - $ref: '#/components/schemas/SweepRequest'
          - type: 'null'
          description: Beta against one constant or mean, and the value of it that meets a target.
        characteristic:
          additionalProperties:
            type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          propertyNames:
            maxLength: 40
            minLength: 1
          type: object
          maxProperties: 200
          title: Characteristic
          description: The values of variables that the partial safety factors refer to. By default their means.
          default: {}
      additionalProperties: false
      type: object
      required:
      - limit_state
      title: ReliabilityRequest
    ReliabilityResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        beta:
          anyOf:
          - type: number
          - type: 'null'
          title: Beta
          description: With `pf`, the answer of the method `recommended`.
        pf:
          anyOf:
          - type: number
          - type: 'null'
          title: Pf
        recommended:
          anyOf:
          - type: string
            enum:
            - form
            - monte-carlo
            - importance-sampling
            - enhanced-monte-carlo
            - normality-polynomial
            - multilinear-regression
            - mean-value
            - sorm
            - subset
          - type: 'null'
          title: Recommended
        period:
          $ref: '#/components/schemas/ReferencePeriod'
        confidence:
          type: number
          title: Confidence
        methods:
          additionalProperties:
            $ref: '#/components/schemas/MethodEstimate'
          propertyNames:
            enum:
            - form
            - monte-carlo
            - importance-sampling
            - enhanced-monte-carlo
            - normality-polynomial
            - multilinear-regression
            - mean-value
            - sorm
            - subset
          type: object
          title: Methods
          description: Those asked for. If a check shows them all to be wrong, it is here too, as the one recommended.
        checks:
          additionalProperties:
            $ref: '#/components/schemas/MethodEstimate'
          propertyNames:
            enum:
            - form
            - monte-carlo
            - importance-sampling
            - enhanced-monte-carlo
            - normality-polynomial
            - multilinear-regression
            - mean-value
            - sorm
            - subset
          type: object
          title: Checks
          description: The small independent samples that the answers were held against.
          default: {}
        partial_factors:
          additionalProperties:
            $ref: '#/components/schemas/PartialFactor'
          type: object
          title: Partial Factors
          description: From the design point. Empty if no method found one.
          default: {}
        sweep:
          anyOf:
          - $ref: '#/components/schemas/SweepResult'
          - type: 'null'
        variables:
          additionalProperties:
            $ref: '#/components/schemas/VariableEcho'
          type: object
          title: Variables
        joint:
          items:
            $ref: '#/components/schemas/JointEcho'
          type: array
          title: Joint
        correlation:
          items:
            $ref: '#/components/schemas/CorrelationEcho'
          type: array
          title: Correlation
      type: object
      required:
      - provenance
      - beta
      - pf
      - recommended
      - period
      - confidence
      - methods
      - sweep
      - variables
      - joint
      - correlation
      title: ReliabilityResult
    ResponseEstimate:
      properties:
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
          description: With several sea states this is empty, and each state has its own.
        failure_probabilities:
          items:
            $ref: '#/components/schemas/LevelProbability'
          type: array
          title: Failure Probabilities
        target_levels:
          items:
            $ref: '#/components/schemas/ProbabilityLevel'
          type: array
          title: Target Levels
        curve:
          items:
            $ref: '#/components/schemas/LevelProbability'
          type: array
          title: Curve
          description: Failure probabilities across the tail, for drawing.
      type: object
      required:
      - parameters
      - failure_probabilities
      - target_levels
      - curve
      title: ResponseEstimate
    ResponseJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: response
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/ResponseResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: ResponseJob
      description: A job. Its result is null until it is successful.
    ResponseRequest:
      properties:
        components:
          patternProperties:
            ^[^\W\d]\w*$:
              oneOf:
              - $ref: '#/components/schemas/IndependentProcess'
              - $ref: '#/components/schemas/Ar1Process'
              - $ref: '#/components/schemas/OrnsteinUhlenbeckProcess'
              - $ref: '#/components/schemas/SpectrumProcess'
              - $ref: '#/components/schemas/OscillatorProcess'
              discriminator:
                propertyName: process
                mapping:
                  ar1: '#/components/schemas/Ar1Process'
                  independent: '#/components/schemas/IndependentProcess'
                  ornstein-uhlenbeck: '#/components/schemas/OrnsteinUhlenbeckProcess'
                  oscillator: '#/components/schemas/OscillatorProcess'
                  spectrum: '#/components/schemas/SpectrumProcess'
          propertyNames:
            maxLength: 64
          type: object
          maxProperties: 20
          title: Components
          description: Processes to simulate, by the names that `combine` uses.
          default: {}
        dataset:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Dataset
          description: Uploaded time histories, in place of `components`.
        version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Version
          description: By default, the newest.
        datasets:
          items:
            $ref: '#/components/schemas/HistoryDataset'
          type: array
          maxItems: 1000
          title: Datasets
          description: Several datasets with the same channels, such as one for each seed of a simulator.
          default: []
        variable:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Variable
          description: The one channel that is the response, in place of `combine`.
        channels:
          patternProperties:
            ^[^\W\d]\w*$:
              items:
                type: string
                maxLength: 200
                minLength: 1
                pattern: ^[^\x00-\x1f\x7f]*$
              type: array
              maxItems: 1000
              minItems: 1
          propertyNames:
            maxLength: 64
          type: object
          maxProperties: 20
          title: Channels
          description: Names for `combine`, each with its column, or with a list of columns that are separate realisations.
          default: {}
        combine:
          anyOf:
          - type: string
            maxLength: 2000
            minLength: 1
          - type: 'null'
          title: Combine
          description: The response as a formula, such as sqrt(S^2 + 3*T^2). By default, the only component or channel.
        step:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Step
          description: The time between values. By default, a twentieth of the shortest period, or 1s for series
            in discrete time.
        duration:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Duration
          description: The length of one realisation. By default 3h, or the length of an uploaded history.
        realizations:
          anyOf:
          - type: integer
            maximum: 1000000.0
            minimum: 1.0
          - type: 'null'
          title: Realizations
          description: The number to simulate (by default 100), or the number that the uploaded histories hold end
            to end.
        transient:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Transient
          description: The start-up to leave out of each uploaded history.
        tail_marker:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Tail Marker
          description: Where the fit of upcrossing rates starts. Chosen from the data if absent.
        threshold:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Threshold
          description: Where the GPD starts. Chosen from the data if absent.
        separation:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Separation
          description: The longest time under the threshold within one cluster. Chosen from the data if absent.
        sea_states:
          items:
            $ref: '#/components/schemas/ResponseSeaState'
          type: array
          maxItems: 200
          title: Sea States
          description: Conditions that each hold for a share of `exposure`, for a long-term answer.
          default: []
        exposure:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Exposure
          description: The time that the probabilities refer to, such as 3h or 25y. By default `duration`; sea states
            need it.
        levels:
          items:
            type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          type: array
          maxItems: 1000
          title: Levels
          description: The levels whose failure probabilities are wanted. By default, round ones that span the tail.
          default: []
        target_probabilities:
          items:
            type: number
            exclusiveMaximum: 1.0
            minimum: 1.0e-30
          type: array
          maxItems: 50
          title: Target Probabilities
          description: The failure probabilities whose levels are wanted.
          default:
          - 0.1
          - 0.01
          - 0.001
          - 0.0001
        methods:
          items:
            type: string
            enum:
            - upcrossing
            - gev
            - gpd
            - monte-carlo
          type: array
          maxItems: 4
          minItems: 1
          title: Methods
          description: With sea states, the default is upcrossing alone.
          default:
          - upcrossing
          - gev
          - gpd
          - monte-carlo
        confidence:
          type: number
          maximum: 0.999
          minimum: 0.5
          title: Confidence
          default: 0.95
        resamples:
          type: integer
          maximum: 2000.0
          minimum: 50.0
          title: Resamples
          description: For the interval of the upcrossing method.
          default: 400
        seed:
          type: integer
          exclusiveMaximum: 9.223372036854776e+18
          minimum: 0.0
          title: Seed
          default: 0
      additionalProperties: false
      type: object
      title: ResponseRequest
    ResponseResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        methods:
          additionalProperties:
            $ref: '#/components/schemas/ResponseEstimate'
          propertyNames:
            enum:
            - upcrossing
            - gev
            - gpd
            - monte-carlo
          type: object
          title: Methods
        exposure:
          type: number
          title: Exposure
          description: The time that the probabilities refer to, in seconds.
        confidence:
          type: number
          title: Confidence
        response:
          type: string
          title: Response
          description: The formula or channel that the levels are of.
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        samples:
          items:
            $ref: '#/components/schemas/ResponseSample'
          type: array
          title: Samples
          description: One for each sea state.
        upcrossing_rates:
          items:
            $ref: '#/components/schemas/UpcrossingRate'
          type: array
          title: Upcrossing Rates
      type: object
      required:
      - provenance
      - methods
      - exposure
      - confidence
      - response
      - unit
      - samples
      - upcrossing_rates
      title: ResponseResult
    ResponseSample:
      properties:
        name:
          anyOf:
          - type: string
          - type: 'null'
          title: Name
        weight:
          type: number
          title: Weight
        realizations:
          type: integer
          title: Realizations
          description: The complete ones.
        duration:
          type: number
          title: Duration
        step:
          type: number
          title: Step
        steps:
          type: integer
          title: Steps
          description: In all.
        mean:
          type: number
          title: Mean
        sd:
          type: number
          title: Sd
        max:
          type: number
          title: Max
        cycles:
          type: integer
          title: Cycles
          description: The upcrossings of the level that has the most.
        parameters:
          additionalProperties:
            additionalProperties:
              anyOf:
              - type: number
              - type: 'null'
            type: object
          propertyNames:
            enum:
            - upcrossing
            - gev
            - gpd
            - monte-carlo
          type: object
          title: Parameters
      type: object
      required:
      - name
      - weight
      - realizations
      - duration
      - step
      - steps
      - mean
      - sd
      - max
      - cycles
      - parameters
      title: ResponseSample
      description: The histories of one condition. Times are in seconds.
    ResponseSeaState:
      properties:
        components:
          patternProperties:
            ^[^\W\d]\w*$:
              oneOf:
              - $ref: '#/components/schemas/IndependentProcess'
              - $ref: '#/components/schemas/Ar1Process'
              - $ref: '#/components/schemas/OrnsteinUhlenbeckProcess'
              - $ref: '#/components/schemas/SpectrumProcess'
              - $ref: '#/components/schemas/OscillatorProcess'
              discriminator:
                propertyName: process
                mapping:
                  ar1: '#/components/schemas/Ar1Process'
                  independent: '#/components/schemas/IndependentProcess'
                  ornstein-uhlenbeck: '#/components/schemas/OrnsteinUhlenbeckProcess'
                  oscillator: '#/components/schemas/OscillatorProcess'
                  spectrum: '#/components/schemas/SpectrumProcess'
          propertyNames:
            maxLength: 64
          type: object
          maxProperties: 20
          title: Components
          description: Processes to simulate, by the names that `combine` uses.
          default: {}
        dataset:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Dataset
          description: Uploaded time histories, in place of `components`.
        version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Version
          description: By default, the newest.
        datasets:
          items:
            $ref: '#/components/schemas/HistoryDataset'
          type: array
          maxItems: 1000
          title: Datasets
          description: Several datasets with the same channels, such as one for each seed of a simulator.
          default: []
        variable:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Variable
          description: The one channel that is the response, in place of `combine`.
        channels:
          patternProperties:
            ^[^\W\d]\w*$:
              items:
                type: string
                maxLength: 200
                minLength: 1
                pattern: ^[^\x00-\x1f\x7f]*$
              type: array
              maxItems: 1000
              minItems: 1
          propertyNames:
            maxLength: 64
          type: object
          maxProperties: 20
          title: Channels
          description: Names for `combine`, each with its column, or with a list of columns that are separate realisations.
          default: {}
        combine:
          anyOf:
          - type: string
            maxLength: 2000
            minLength: 1
          - type: 'null'
          title: Combine
          description: The response as a formula, such as sqrt(S^2 + 3*T^2). By default, the only component or channel.
        step:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Step
          description: The time between values. By default, a twentieth of the shortest period, or 1s for series
            in discrete time.
        duration:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Duration
          description: The length of one realisation. By default 3h, or the length of an uploaded history.
        realizations:
          anyOf:
          - type: integer
            maximum: 1000000.0
            minimum: 1.0
          - type: 'null'
          title: Realizations
          description: The number to simulate (by default 100), or the number that the uploaded histories hold end
            to end.
        transient:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Transient
          description: The start-up to leave out of each uploaded history.
        tail_marker:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Tail Marker
          description: Where the fit of upcrossing rates starts. Chosen from the data if absent.
        threshold:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Threshold
          description: Where the GPD starts. Chosen from the data if absent.
        separation:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Separation
          description: The longest time under the threshold within one cluster. Chosen from the data if absent.
        name:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Name
        weight:
          type: number
          maximum: 1.0e+30
          minimum: 1.0e-30
          title: Weight
          description: Its share of the time. Weights that add up to more than 1, such as hours, are scaled to add
            up to 1.
      additionalProperties: false
      type: object
      required:
      - weight
      title: ResponseSeaState
      description: What it leaves out is taken from the request. Its components replace those of the same name.
    ReturnLevel:
      properties:
        period:
          type: number
          title: Period
          description: In years.
        level:
          anyOf:
          - type: number
          - type: 'null'
          title: Level
        lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Lower
        upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Upper
      type: object
      required:
      - period
      - level
      - lower
      - upper
      title: ReturnLevel
    ReturnLevels:
      properties:
        model:
          type: string
          title: Model
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            anyOf:
            - $ref: '#/components/schemas/DesignLevel'
            - $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          description: The fit's own warnings, and any about these periods.
      type: object
      required:
      - model
      - unit
      - convention
      - interval
      - confidence
      - return_levels
      - warnings
      title: ReturnLevels
    RiseAllowed:
      properties:
        mean:
          type: number
          title: Mean
          description: Of the mean level, from the base year to `year`.
        sd:
          type: number
          title: Sd
        allowance:
          anyOf:
          - type: number
          - type: 'null'
          title: Allowance
          description: 'What it adds to the design level: more than its mean, if it is uncertain.'
      type: object
      required:
      - mean
      - sd
      - allowance
      title: RiseAllowed
    RoseSector:
      properties:
        from:
          type: number
          title: From
        to:
          type: number
          title: To
        shares:
          items:
            type: number
          type: array
          title: Shares
          description: Of the time with a known direction, in each class. Those of all sectors add up to 1.
      type: object
      required:
      - from
      - to
      - shares
      title: RoseSector
    Sample:
      properties:
        size:
          type: integer
          title: Size
        years_observed:
          type: number
          title: Years Observed
        first:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: First
        last:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Last
      type: object
      required:
      - size
      - years_observed
      title: Sample
    ScatterTable:
      properties:
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        edges:
          items:
            type: number
          type: array
          title: Edges
        by:
          type: string
          title: By
        by_unit:
          anyOf:
          - type: string
          - type: 'null'
          title: By Unit
        by_edges:
          items:
            type: number
          type: array
          title: By Edges
        shares:
          items:
            items:
              type: number
            type: array
          type: array
          title: Shares
          description: A row for each class of `variable`, and a column for each of `by`. They add up to 1.
        hours:
          type: number
          title: Hours
          description: For which both were observed.
      type: object
      required:
      - variable
      - unit
      - edges
      - by
      - by_unit
      - by_edges
      - shares
      - hours
      title: ScatterTable
      description: A class holds its lower edge and not its upper.
    SeaLevelDiagnostics:
      properties:
        form_factor:
          type: number
          title: Form Factor
          description: (K1 + O1) / (M2 + S2). Under 0.25 the tide is semi-diurnal, and over 3 diurnal.
        surge_sd:
          type: number
          title: Surge Sd
        extremal_index:
          type: number
          title: Extremal Index
          description: About 1 / the number of tides that pass a rare level in one storm.
        tide_dependence_p_value:
          type: number
          title: Tide Dependence P Value
          description: Under 0.01, the surge is taken to depend on the height of the tide.
        season_p_value:
          type: number
          title: Season P Value
          description: Under 0.01, the largest surges have a season.
      type: object
      required:
      - form_factor
      - surge_sd
      - extremal_index
      - tide_dependence_p_value
      - season_p_value
      title: SeaLevelDiagnostics
    SeaLevelJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: sea-level
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/SeaLevelResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: SeaLevelJob
      description: A job. Its result is null until it is successful.
    SeaLevelModel:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/DesignLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        year:
          anyOf:
          - type: integer
          - type: 'null'
          title: Year
          description: The year that the levels hold for. Null if a rise was given with no year.
        rise:
          $ref: '#/components/schemas/RiseAllowed'
        findings:
          items:
            type: string
          type: array
          title: Findings
        constituents:
          items:
            $ref: '#/components/schemas/TidalConstituent'
          type: array
          title: Constituents
          description: The largest first.
        tidal_planes:
          additionalProperties:
            type: number
          type: object
          title: Tidal Planes
          description: HAT, MHWS, MHHW, MSL, MLLW, MLWS and LAT, in the trend's base year.
        trend:
          $ref: '#/components/schemas/MeanLevelTrend'
        flooding:
          $ref: '#/components/schemas/Flooding'
        direct:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Direct
          description: 'A second opinion: peaks over a threshold of the levels themselves, with the same allowance
            for the rise.'
        classical:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Classical
          description: 'A second opinion: the joint probability method with no prior, no seasons and an extremal
            index of 1.'
        storms:
          items:
            $ref: '#/components/schemas/StormTide'
          type: array
          title: Storms
        two_populations:
          type: number
          title: Two Populations
          description: The chance that the surge has a second population, such as hurricanes.
        datum_steps:
          items:
            $ref: '#/components/schemas/DatumStep'
          type: array
          title: Datum Steps
        clock_errors:
          items:
            $ref: '#/components/schemas/ClockError'
          type: array
          title: Clock Errors
        surge_dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Surge Dataset
          description: The id of a dataset of the variables surge and tide. Null where nothing is stored, and in
            a feed.
        diagnostics:
          $ref: '#/components/schemas/SeaLevelDiagnostics'
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        kind:
          type: string
          const: sea-level
          title: Kind
        created:
          type: string
          format: date-time
          title: Created
        job:
          type: string
          title: Job
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
        version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Version
        feed:
          anyOf:
          - type: string
          - type: 'null'
          title: Feed
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - year
      - rise
      - findings
      - constituents
      - tidal_planes
      - trend
      - flooding
      - direct
      - classical
      - storms
      - two_populations
      - datum_steps
      - clock_errors
      - diagnostics
      - id
      - kind
      - created
      - job
      - dataset
      - version
      - feed
      title: SeaLevelModel
      description: A stored model, with the result of its fit.
    SeaLevelRequest:
      properties:
        dataset:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          title: Dataset
        version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Version
          description: By default, the newest when the job is accepted.
        variable:
          type: string
          maxLength: 200
          minLength: 1
          pattern: ^[^\x00-\x1f\x7f]*$
          title: Variable
          description: A recognised name or a source column, in any letter case.
        start:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Start
        end:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: End
          description: 'Inclusive: 2011-12-31 takes in all of that day.'
        exclude:
          items:
            $ref: '#/components/schemas/TimeRange'
          type: array
          maxItems: 1000
          title: Exclude
          description: Time ranges to treat as not observed.
          default: []
        max_step:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Max Step
          description: The longest time that one reading may stand for. By default, the local sampling step.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
          default: upper
        return_periods:
          items:
            anyOf:
            - type: number
              maximum: 1000000000.0
              minimum: 1.0e-12
            - type: string
          type: array
          maxItems: 100
          minItems: 1
          title: Return Periods
          description: In years, or as durations such as 3h.
          default:
          - 2.0
          - 5.0
          - 10.0
          - 25.0
          - 50.0
          - 100.0
        convention:
          anyOf:
          - type: string
            enum:
            - annual-probability
            - recurrence
          - type: 'null'
          title: Convention
          description: 'annual-probability: exceeded in 1 year of T. recurrence: exceeded 1/T times a year on average.'
        confidence:
          type: number
          maximum: 0.999
          minimum: 0.5
          title: Confidence
          default: 0.95
        interval:
          anyOf:
          - type: string
            const: posterior
          - type: 'null'
          title: Interval
        resamples:
          type: integer
          maximum: 100000.0
          minimum: 50.0
          title: Resamples
          default: 1000
        seed:
          type: integer
          exclusiveMaximum: 9.223372036854776e+18
          minimum: 0.0
          title: Seed
          default: 0
        datum:
          anyOf:
          - type: string
            maxLength: 40
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Datum
          description: The name of the datum that the readings are above, such as NAP or chart datum. It labels
            every level.
        latitude:
          anyOf:
          - type: number
            maximum: 90.0
            minimum: -90.0
          - type: 'null'
          title: Latitude
          description: In degrees north. It refines the nodal corrections, by millimetres.
        year:
          anyOf:
          - type: integer
            maximum: 2500.0
            minimum: 1600.0
          - type: 'null'
          title: Year
          description: The year that the levels hold for. By default, the record's last.
        rise:
          anyOf:
          - type: number
            maximum: 20.0
            minimum: -20.0
          - $ref: '#/components/schemas/UncertainRise'
          - type: 'null'
          title: Rise
          description: 'Metres of rise from the record''s last year to `year`, in place of the record''s own trend.
            A number, or if it is

            uncertain {"mean": 0.6, "sd": 0.2}.'
        design_life:
          type: integer
          maximum: 500.0
          minimum: 1.0
          title: Design Life
          description: In years, for the chance of flooding. The life ends in `year`, but does not begin before
            the record's last.
          default: 50
        cyclones:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Cyclones
          description: Whether tropical cyclones reach the site. If absent, the record's own evidence is weighed.
        shape_prior:
          anyOf:
          - $ref: '#/components/schemas/ShapePrior'
          - type: 'null'
          description: For the tail of the skew surge.
        history:
          anyOf:
          - $ref: '#/components/schemas/StormHistory'
          - type: 'null'
        history_of:
          anyOf:
          - type: string
            enum:
            - level
            - surge
          - type: 'null'
          title: History Of
          description: Whether history gives water levels or skew surges. By default levels, unless the record rules
            that out.
        years_observed:
          anyOf:
          - type: number
            maximum: 1000000.0
            minimum: 1.0e-06
          - type: 'null'
          title: Years Observed
          description: The years that the record stands for, if it holds only the stormy season of each.
        detrend:
          anyOf:
          - type: string
            enum:
            - linear
            - none
          - type: 'null'
          title: Detrend
          description: By default linear, if the record spans ten years or its trend is beyond doubt.
        repair:
          type: boolean
          title: Repair
          description: Whether to look for clock errors and datum steps, and take them out.
          default: true
      additionalProperties: false
      type: object
      required:
      - dataset
      - variable
      title: SeaLevelRequest
    SeaLevelResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/DesignLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        year:
          anyOf:
          - type: integer
          - type: 'null'
          title: Year
          description: The year that the levels hold for. Null if a rise was given with no year.
        rise:
          $ref: '#/components/schemas/RiseAllowed'
        findings:
          items:
            type: string
          type: array
          title: Findings
        constituents:
          items:
            $ref: '#/components/schemas/TidalConstituent'
          type: array
          title: Constituents
          description: The largest first.
        tidal_planes:
          additionalProperties:
            type: number
          type: object
          title: Tidal Planes
          description: HAT, MHWS, MHHW, MSL, MLLW, MLWS and LAT, in the trend's base year.
        trend:
          $ref: '#/components/schemas/MeanLevelTrend'
        flooding:
          $ref: '#/components/schemas/Flooding'
        direct:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Direct
          description: 'A second opinion: peaks over a threshold of the levels themselves, with the same allowance
            for the rise.'
        classical:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Classical
          description: 'A second opinion: the joint probability method with no prior, no seasons and an extremal
            index of 1.'
        storms:
          items:
            $ref: '#/components/schemas/StormTide'
          type: array
          title: Storms
        two_populations:
          type: number
          title: Two Populations
          description: The chance that the surge has a second population, such as hurricanes.
        datum_steps:
          items:
            $ref: '#/components/schemas/DatumStep'
          type: array
          title: Datum Steps
        clock_errors:
          items:
            $ref: '#/components/schemas/ClockError'
          type: array
          title: Clock Errors
        surge_dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Surge Dataset
          description: The id of a dataset of the variables surge and tide. Null where nothing is stored, and in
            a feed.
        diagnostics:
          $ref: '#/components/schemas/SeaLevelDiagnostics'
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - year
      - rise
      - findings
      - constituents
      - tidal_planes
      - trend
      - flooding
      - direct
      - classical
      - storms
      - two_populations
      - datum_steps
      - clock_errors
      - diagnostics
      title: SeaLevelResult
      description: '`parameters` are those of the skew surge''s tail.'
    SeaStateJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: sea-state
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/SeaStateResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: SeaStateJob
      description: A job. Its result is null until it is successful.
    SeaStateRequest:
      properties:
        dataset:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Dataset
          description: By default, the one that the model was fitted to.
        version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Version
          description: By default, the newest when the job is accepted.
        variable:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Variable
          description: With no model, the variable to fit a design model to. By default hs.
        start:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Start
        end:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: End
          description: 'Inclusive: 2011-12-31 takes in all of that day.'
        exclude:
          items:
            $ref: '#/components/schemas/TimeRange'
          type: array
          maxItems: 1000
          title: Exclude
          description: Time ranges to treat as not observed.
          default: []
        max_step:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Max Step
          description: The longest time that one reading may stand for. By default, the local sampling step.
        model:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Model
          description: The id of a stored fit, usually of Hs. With none, a design model is fitted to the dataset.
        return_periods:
          items:
            anyOf:
            - type: number
              maximum: 1000000000.0
              minimum: 1.0e-12
            - type: string
          type: array
          maxItems: 100
          minItems: 1
          title: Return Periods
          description: In years.
          default:
          - 2.0
          - 5.0
          - 10.0
          - 25.0
          - 50.0
          - 100.0
        cyclones:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Cyclones
          description: 'With no model: whether tropical cyclones reach the site. Leave it out if that is unknown.'
        convention:
          anyOf:
          - type: string
            enum:
            - annual-probability
            - recurrence
          - type: 'null'
          title: Convention
          description: By default, the model's.
        confidence:
          type: number
          maximum: 0.999
          minimum: 0.5
          title: Confidence
          default: 0.95
        period:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Period
          description: The variable that holds the wave period. By default tp, or else tz. With neither, a steepness
            is assumed.
        depth:
          anyOf:
          - type: number
            maximum: 12000.0
            minimum: 0.1
          - type: 'null'
          title: Depth
          description: In metres, with tide and surge. By default the water is deep.
        slope:
          anyOf:
          - type: number
            maximum: 0.2
            minimum: 0.0
          - type: 'null'
          title: Slope
          description: 'Of a foreshore, as a tangent: 0.01 for 1:100. It needs a depth.'
        associated:
          anyOf:
          - items:
              type: string
              maxLength: 200
              minLength: 1
              pattern: ^[^\x00-\x1f\x7f]*$
            type: array
            maxItems: 10
          - type: 'null'
          title: Associated
          description: The variables to give with each sea state. By default any wind_speed, current_speed and water_level.
        direction:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Direction
          description: 'With no model: the variable that gives the sectors. By default wave_direction, if there
            is one.'
      additionalProperties: false
      type: object
      title: SeaStateRequest
    SeaStateResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        variable:
          type: string
          title: Variable
          description: The variable of the model.
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the model's design level is impossible, if it is. The numbers are then arithmetic only.
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
          description: Of hs, hmax and crest.
        confidence:
          type: number
          title: Confidence
        period:
          anyOf:
          - type: string
          - type: 'null'
          title: Period
          description: The variable of each sea state's period. Null if a peak period is assumed from a steepness.
        associated_units:
          additionalProperties:
            anyOf:
            - type: string
            - type: 'null'
          type: object
          title: Associated Units
        depth:
          anyOf:
          - type: number
          - type: 'null'
          title: Depth
        slope:
          anyOf:
          - type: number
          - type: 'null'
          title: Slope
        sea_states:
          items:
            $ref: '#/components/schemas/DesignSeaState'
          type: array
          title: Sea States
        monthly:
          items:
            $ref: '#/components/schemas/MonthSeaStates'
          type: array
          title: Monthly
          description: Empty if the model has no months.
        sectors:
          items:
            $ref: '#/components/schemas/SectorSeaStates'
          type: array
          title: Sectors
          description: Empty if the model has no sectors.
      type: object
      required:
      - provenance
      - variable
      - convention
      - unit
      - confidence
      - period
      - associated_units
      - depth
      - slope
      - sea_states
      - monthly
      - sectors
      title: SeaStateResult
    Season:
      properties:
        start:
          anyOf:
          - type: integer
            maximum: 12.0
            minimum: 1.0
          - type: string
          title: Start
          examples:
          - 5
          - 05-15
        end:
          anyOf:
          - type: integer
            maximum: 12.0
            minimum: 1.0
          - type: string
          title: End
          examples:
          - 5
          - 05-15
        name:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Name
      additionalProperties: false
      type: object
      required:
      - start
      - end
      title: Season
      description: Both ends are included, and it may run over the new year. Also written as a pair, a list of months
        or May-Aug.
    SeasonLevels:
      properties:
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
          description: Why the levels are null, if they are.
        name:
          type: string
          title: Name
        start:
          type: string
          title: Start
        end:
          type: string
          title: End
      type: object
      required:
      - return_levels
      - name
      - start
      - end
      title: SeasonLevels
      description: For the maximum over the whole season.
    SeasonalDiagnostics:
      properties:
        extremes:
          items:
            $ref: '#/components/schemas/Event'
          type: array
          title: Extremes
          description: The sample, in time order.
        bound:
          anyOf:
          - type: number
          - type: 'null'
          title: Bound
          description: The level that the fit never passes; null if it has none.
        probability_plot:
          $ref: '#/components/schemas/ProbabilityPlot'
        goodness_of_fit:
          $ref: '#/components/schemas/GoodnessOfFit'
        incomplete_blocks:
          $ref: '#/components/schemas/IncompleteBlocks'
        blocks_per_year:
          type: integer
          title: Blocks Per Year
        cycle:
          items:
            $ref: '#/components/schemas/CyclePoint'
          type: array
          title: Cycle
          description: Every fifth day.
      type: object
      required:
      - extremes
      - bound
      - probability_plot
      - goodness_of_fit
      - incomplete_blocks
      - blocks_per_year
      - cycle
      title: SeasonalDiagnostics
      description: The probability plot is in Gumbel-standardised units.
    SeasonalGevJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: seasonal-gev
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/SeasonalGevResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: SeasonalGevJob
      description: A job. Its result is null until it is successful.
    SeasonalGevModel:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        terms:
          items:
            type: string
          type: array
          title: Terms
          description: The seasonal terms. Those of a trend or a covariate are in `likelihood_ratio_tests`.
        aic:
          type: number
          title: Aic
        monthly:
          items:
            $ref: '#/components/schemas/MonthLevels'
          type: array
          title: Monthly
          description: Empty for annual maxima.
        days:
          items:
            $ref: '#/components/schemas/DayLevels'
          type: array
          title: Days
        seasons:
          items:
            $ref: '#/components/schemas/SeasonLevels'
          type: array
          title: Seasons
        year:
          anyOf:
          - type: integer
          - type: 'null'
          title: Year
          description: The year in which the trend was read.
        years:
          items:
            $ref: '#/components/schemas/YearLevels'
          type: array
          title: Years
          description: 'With a trend: the record''s first and last years, and those asked for.'
        trend_origin:
          anyOf:
          - type: number
          - type: 'null'
          title: Trend Origin
          description: The decimal year at which the trend terms are 0.
        covariate_mean:
          anyOf:
          - type: number
          - type: 'null'
          title: Covariate Mean
          description: The value at which the covariate terms are 0.
        likelihood_ratio_tests:
          items:
            $ref: '#/components/schemas/EffectTest'
          type: array
          title: Likelihood Ratio Tests
        recurrence:
          items:
            $ref: '#/components/schemas/LevelRecurrence'
          type: array
          title: Recurrence
        selection:
          anyOf:
          - $ref: '#/components/schemas/TermSelection'
          - type: 'null'
          description: Null if the terms were fixed.
        stationary:
          $ref: '#/components/schemas/PlainFit'
          description: One GEV for all the maxima, with the whole year's levels.
        month_by_month:
          items:
            $ref: '#/components/schemas/MonthFit'
          type: array
          title: Month By Month
        sensitivity:
          items:
            $ref: '#/components/schemas/SensitivityCase'
          type: array
          title: Sensitivity
        diagnostics:
          $ref: '#/components/schemas/SeasonalDiagnostics'
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        kind:
          type: string
          const: seasonal-gev
          title: Kind
        created:
          type: string
          format: date-time
          title: Created
        job:
          type: string
          title: Job
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
        version:
          anyOf:
          - type: integer
          - type: 'null'
          title: Version
        feed:
          anyOf:
          - type: string
          - type: 'null'
          title: Feed
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - terms
      - aic
      - monthly
      - days
      - seasons
      - year
      - years
      - trend_origin
      - covariate_mean
      - likelihood_ratio_tests
      - recurrence
      - selection
      - stationary
      - month_by_month
      - sensitivity
      - diagnostics
      - id
      - kind
      - created
      - job
      - dataset
      - version
      - feed
      title: SeasonalGevModel
      description: A stored model, with the result of its fit.
    SeasonalGevRequest:
      properties:
        dataset:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          title: Dataset
        version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Version
          description: By default, the newest when the job is accepted.
        variable:
          type: string
          maxLength: 200
          minLength: 1
          pattern: ^[^\x00-\x1f\x7f]*$
          title: Variable
          description: A recognised name or a source column, in any letter case.
        start:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Start
        end:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: End
          description: 'Inclusive: 2011-12-31 takes in all of that day.'
        exclude:
          items:
            $ref: '#/components/schemas/TimeRange'
          type: array
          maxItems: 1000
          title: Exclude
          description: Time ranges to treat as not observed.
          default: []
        max_step:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Max Step
          description: The longest time that one reading may stand for. By default, the local sampling step.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
          default: upper
        return_periods:
          items:
            anyOf:
            - type: number
              maximum: 1000000000.0
              minimum: 1.0e-12
            - type: string
          type: array
          maxItems: 100
          minItems: 1
          title: Return Periods
          description: In years, or as durations such as 3h.
          default:
          - 2.0
          - 5.0
          - 10.0
          - 25.0
          - 50.0
          - 100.0
        convention:
          anyOf:
          - type: string
            enum:
            - annual-probability
            - recurrence
          - type: 'null'
          title: Convention
          description: 'annual-probability: exceeded in 1 year of T. recurrence: exceeded 1/T times a year on average.'
        confidence:
          type: number
          maximum: 0.999
          minimum: 0.5
          title: Confidence
          default: 0.95
        interval:
          anyOf:
          - type: string
            enum:
            - profile
            - delta
            - bootstrap
          - type: 'null'
          title: Interval
          description: By default profile, which alone allows for a stepwise choice of terms.
        resamples:
          type: integer
          maximum: 5000.0
          minimum: 50.0
          title: Resamples
          default: 1000
        seed:
          type: integer
          exclusiveMaximum: 9.223372036854776e+18
          minimum: 0.0
          title: Seed
          default: 0
        min_coverage:
          type: number
          maximum: 1.0
          minimum: 0.0
          title: Min Coverage
          description: A block observed for less than this share of its length is incomplete.
          default: 0.6
        incomplete_blocks:
          type: string
          enum:
          - keep-high
          - drop
          title: Incomplete Blocks
          description: keep-high keeps an incomplete block whose maximum is above the median of the complete ones.
          default: keep-high
        terms:
          anyOf:
          - items:
              type: string
              enum:
              - location-annual
              - location-semiannual
              - scale-annual
              - scale-semiannual
              - shape
              - shape-annual
              - shape-semiannual
            type: array
            maxItems: 7
          - type: 'null'
          title: Terms
          description: Chosen stepwise by AIC if absent. An empty list is a stationary Gumbel.
        block:
          anyOf:
          - type: string
            enum:
            - month
            - year
            - none
          - type: 'null'
          title: Block
          description: By default month, or none for readings that are monthly or annual maxima already.
        year_start_month:
          type: integer
          maximum: 12.0
          minimum: 1.0
          title: Year Start Month
          description: For annual maxima.
          default: 1
        days:
          items:
            type: string
            examples:
            - 09-15
          type: array
          maxItems: 366
          title: Days
          description: Days of the year to give levels for, as in 09-15.
          default: []
        seasons:
          items:
            $ref: '#/components/schemas/Season'
          type: array
          maxItems: 24
          title: Seasons
          description: Parts of the year to give levels for, such as a construction window.
          default: []
        levels:
          items:
            type: number
          type: array
          maxItems: 100
          title: Levels
          description: Values to give the recurrence of. By default, the most extreme in the sample.
          default: []
        trend:
          items:
            type: string
            enum:
            - location
            - scale
          type: array
          maxItems: 2
          title: Trend
          description: The parameters that change linearly with time. true means the location.
          default: []
        year:
          anyOf:
          - type: integer
            maximum: 9999.0
            minimum: 1.0
          - type: 'null'
          title: Year
          description: The year in which a trend is read. By default, the record's last.
        years:
          items:
            type: integer
            maximum: 9999.0
            minimum: 1.0
          type: array
          maxItems: 50
          title: Years
          description: More years to give the whole year's levels for.
          default: []
        covariate:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Covariate
          description: A variable, such as a climate index. Its mean over each block enters the fit.
        covariate_in:
          items:
            type: string
            enum:
            - location
            - scale
          type: array
          maxItems: 2
          minItems: 1
          title: Covariate In
          description: The parameters that change linearly with the covariate.
          default:
          - location
        covariate_value:
          anyOf:
          - type: number
            maximum: 1000000000000000.0
            minimum: -1000000000000000.0
          - type: 'null'
          title: Covariate Value
          description: Give levels for this value of the covariate. By default they allow for all its observed values.
        covariate_dataset:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Covariate Dataset
          description: The dataset that holds the covariate, if it is another.
        covariate_version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Covariate Version
        events:
          items:
            $ref: '#/components/schemas/NamedEvent'
          type: array
          maxItems: 20
          title: Events
          description: Events to leave out, one at a time and all together, in the sensitivity table only.
          default: []
        window:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Window
          description: The length of the first and last windows in the sensitivity table. By default 20y, or half
            a shorter record.
      additionalProperties: false
      type: object
      required:
      - dataset
      - variable
      title: SeasonalGevRequest
    SeasonalGevResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
          description: The id of the stored model.
          default: ''
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: What a sea level is measured from.
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        standard_errors:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Standard Errors
          default: {}
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        sample:
          $ref: '#/components/schemas/Sample'
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        interval:
          type: string
          title: Interval
        confidence:
          type: number
          title: Confidence
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
          description: Why the fit has failed, if its design level is impossible. Its numbers are then arithmetic
            only.
        terms:
          items:
            type: string
          type: array
          title: Terms
          description: The seasonal terms. Those of a trend or a covariate are in `likelihood_ratio_tests`.
        aic:
          type: number
          title: Aic
        monthly:
          items:
            $ref: '#/components/schemas/MonthLevels'
          type: array
          title: Monthly
          description: Empty for annual maxima.
        days:
          items:
            $ref: '#/components/schemas/DayLevels'
          type: array
          title: Days
        seasons:
          items:
            $ref: '#/components/schemas/SeasonLevels'
          type: array
          title: Seasons
        year:
          anyOf:
          - type: integer
          - type: 'null'
          title: Year
          description: The year in which the trend was read.
        years:
          items:
            $ref: '#/components/schemas/YearLevels'
          type: array
          title: Years
          description: 'With a trend: the record''s first and last years, and those asked for.'
        trend_origin:
          anyOf:
          - type: number
          - type: 'null'
          title: Trend Origin
          description: The decimal year at which the trend terms are 0.
        covariate_mean:
          anyOf:
          - type: number
          - type: 'null'
          title: Covariate Mean
          description: The value at which the covariate terms are 0.
        likelihood_ratio_tests:
          items:
            $ref: '#/components/schemas/EffectTest'
          type: array
          title: Likelihood Ratio Tests
        recurrence:
          items:
            $ref: '#/components/schemas/LevelRecurrence'
          type: array
          title: Recurrence
        selection:
          anyOf:
          - $ref: '#/components/schemas/TermSelection'
          - type: 'null'
          description: Null if the terms were fixed.
        stationary:
          $ref: '#/components/schemas/PlainFit'
          description: One GEV for all the maxima, with the whole year's levels.
        month_by_month:
          items:
            $ref: '#/components/schemas/MonthFit'
          type: array
          title: Month By Month
        sensitivity:
          items:
            $ref: '#/components/schemas/SensitivityCase'
          type: array
          title: Sensitivity
        diagnostics:
          $ref: '#/components/schemas/SeasonalDiagnostics'
      type: object
      required:
      - provenance
      - variable
      - unit
      - tail
      - parameters
      - sample
      - convention
      - interval
      - confidence
      - return_levels
      - terms
      - aic
      - monthly
      - days
      - seasons
      - year
      - years
      - trend_origin
      - covariate_mean
      - likelihood_ratio_tests
      - recurrence
      - selection
      - stationary
      - month_by_month
      - sensitivity
      - diagnostics
      title: SeasonalGevResult
      description: '`return_levels` are for the maximum of the whole year, and are beyond every month''s.'
    SecondOpinion:
      properties:
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        counted:
          type: boolean
          title: Counted
          description: False if its level is physically implausible.
      type: object
      required:
      - return_levels
      - counted
      title: SecondOpinion
    SecondOpinions:
      properties:
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        reason:
          type: string
          title: Reason
        consensus:
          anyOf:
          - type: number
          - type: 'null'
          title: Consensus
          description: The robust mean of the other methods' levels, for the deciding period.
        methods:
          additionalProperties:
            $ref: '#/components/schemas/SecondOpinion'
          type: object
          title: Methods
        failures:
          additionalProperties:
            type: string
          type: object
          title: Failures
      type: object
      required:
      - unit
      - reason
      - consensus
      - methods
      - failures
      title: SecondOpinions
      description: As `compare` gives them. They check the design value, and nothing is derived from them.
    SectorLevels:
      properties:
        from:
          type: number
          title: From
        to:
          type: number
          title: To
        share:
          type: number
          title: Share
          description: Of the time with a known direction.
        most_extreme:
          anyOf:
          - type: number
          - type: 'null'
          title: Most Extreme
        storms:
          anyOf:
          - type: integer
          - type: 'null'
          title: Storms
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
          default: {}
        interval:
          anyOf:
          - type: string
          - type: 'null'
          title: Interval
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        equal_risk_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Equal Risk Levels
          description: 'Levels at each period''s rate divided by the number of sectors: together they keep to that
            period.'
          default: []
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
          description: Why the levels are null, if they are.
      type: object
      required:
      - from
      - to
      - share
      - most_extreme
      - return_levels
      title: SectorLevels
    SectorRange:
      properties:
        from:
          type: number
          maximum: 360.0
          minimum: -360.0
          title: From
        to:
          type: number
          maximum: 360.0
          minimum: -360.0
          title: To
      additionalProperties: false
      type: object
      required:
      - from
      - to
      title: SectorRange
      description: Clockwise in degrees, from `from` up to but not including `to`. Also written as a pair.
    SectorRelation:
      properties:
        period:
          type: number
          title: Period
        all_directions:
          anyOf:
          - type: number
          - type: 'null'
          title: All Directions
        worst_sector:
          anyOf:
          - type: number
          - type: 'null'
          title: Worst Sector
          description: The most severe of the sectors' levels.
        combined:
          anyOf:
          - type: number
          - type: 'null'
          title: Combined
          description: The level at which the sectors' rates add up to this period's. It should be near `all_directions`.
        period_of_any_sector:
          anyOf:
          - type: number
          - type: 'null'
          title: Period Of Any Sector
          description: How often some sector passes its own level for this period, taking sectors as independent.
      type: object
      required:
      - period
      - all_directions
      - worst_sector
      - combined
      - period_of_any_sector
      title: SectorRelation
      description: The sectors against all directions, for one return period.
    SectorSeaStates:
      properties:
        from:
          type: number
          title: From
        to:
          type: number
          title: To
        sea_states:
          items:
            $ref: '#/components/schemas/DesignSeaState'
          type: array
          title: Sea States
      type: object
      required:
      - from
      - to
      - sea_states
      title: SectorSeaStates
    SelectionStep:
      properties:
        terms:
          items:
            type: string
          type: array
          title: Terms
        neg_log_likelihood:
          anyOf:
          - type: number
          - type: 'null'
          title: Neg Log Likelihood
        aic:
          anyOf:
          - type: number
          - type: 'null'
          title: Aic
        failure:
          anyOf:
          - type: string
          - type: 'null'
          title: Failure
        action:
          type: string
          enum:
          - start
          - add
          - remove
          title: Action
        term:
          anyOf:
          - type: string
          - type: 'null'
          title: Term
      type: object
      required:
      - terms
      - action
      - term
      title: SelectionStep
    SensitivityCase:
      properties:
        case:
          type: string
          enum:
          - whole
          - without-largest
          - without-event
          - without-events
          - first
          - last
          title: Case
        label:
          type: string
          title: Label
        start:
          type: string
          format: date-time
          title: Start
        end:
          type: string
          format: date-time
          title: End
        size:
          anyOf:
          - type: integer
          - type: 'null'
          title: Size
        terms:
          anyOf:
          - items:
              type: string
            type: array
          - type: 'null'
          title: Terms
        return_levels:
          items:
            $ref: '#/components/schemas/ShiftedLevel'
          type: array
          title: Return Levels
          default: []
        monthly:
          items:
            $ref: '#/components/schemas/ShiftedMonth'
          type: array
          title: Monthly
          default: []
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
      type: object
      required:
      - case
      - label
      - start
      - end
      title: SensitivityCase
      description: The same analysis, selection included, of part of the record.
    SentAlert:
      properties:
        id:
          type: string
          title: Id
          description: The same in every attempt at delivery.
        code:
          type: string
          enum:
          - level-change
          - new-record
          - stale
          - run-failed
          - refit-failed
          - refit-held
          - refit-released
          - approved
          - gone-back
          title: Code
        message:
          type: string
          title: Message
        feed:
          type: string
          title: Feed
        feed_name:
          type: string
          title: Feed Name
        dataset:
          anyOf:
          - type: string
          - type: 'null'
          title: Dataset
        run:
          anyOf:
          - type: string
          - type: 'null'
          title: Run
        variable:
          anyOf:
          - type: string
          - type: 'null'
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        model:
          anyOf:
          - type: string
          - type: 'null'
          title: Model
        period:
          anyOf:
          - type: number
          - type: 'null'
          title: Period
        previous:
          anyOf:
          - type: number
          - type: 'null'
          title: Previous
          description: The level or record before.
        value:
          anyOf:
          - type: number
          - type: 'null'
          title: Value
          description: The level or record now.
        time:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Time
          description: When a new record was measured.
        by:
          anyOf:
          - type: string
          - type: 'null'
          title: By
          description: Who approved, or went back.
        created:
          type: string
          format: date-time
          title: Created
        delivery:
          type: string
          enum:
          - none
          - pending
          - delivered
          - failed
          title: Delivery
          description: 'none: the feed has no webhook.'
        attempts:
          type: integer
          title: Attempts
        delivery_error:
          anyOf:
          - type: string
          - type: 'null'
          title: Delivery Error
      type: object
      required:
      - id
      - code
      - message
      - feed
      - feed_name
      - dataset
      - created
      - delivery
      - attempts
      - delivery_error
      title: SentAlert
    SeriesPage:
      properties:
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        time:
          items:
            type: string
            format: date-time
          type: array
          title: Time
        values:
          items:
            type: number
          type: array
          title: Values
        next:
          anyOf:
          - type: string
          - type: 'null'
          title: Next
          description: Pass as `cursor` for the next page; null on the last.
      type: object
      required:
      - variable
      - unit
      - time
      - values
      - next
      title: SeriesPage
    ShapePrior:
      properties:
        mean:
          type: number
          maximum: 0.9
          minimum: -0.9
          title: Mean
          description: Of the prior on the tail's shape. For waves the default is -0.06.
        sd:
          type: number
          maximum: 0.5
          minimum: 0.001
          title: Sd
          description: For waves the default is 0.08.
      additionalProperties: false
      type: object
      required:
      - mean
      - sd
      title: ShapePrior
      description: A normal prior on the shape of the tail. A negative shape is a bounded tail, and a positive one
        a heavy tail.
    SharedLoad:
      properties:
        process:
          type: string
          const: shared
          title: Process
          default: shared
        component:
          type: string
          maxLength: 64
          pattern: ^[^\W\d]\w*$
          title: Component
        power:
          type: integer
          enum:
          - 1
          - 2
          title: Power
          description: 2 applies the load's square.
          default: 1
      additionalProperties: false
      type: object
      required:
      - component
      title: SharedLoad
      description: Another component as the load. Also written as its bare name.
    ShiftedLevel:
      properties:
        period:
          type: number
          title: Period
        level:
          anyOf:
          - type: number
          - type: 'null'
          title: Level
        change:
          anyOf:
          - type: number
          - type: 'null'
          title: Change
          description: From the whole record's level, in the variable's unit.
      type: object
      required:
      - period
      - level
      - change
      title: ShiftedLevel
    ShiftedMonth:
      properties:
        month:
          type: integer
          title: Month
        return_levels:
          items:
            $ref: '#/components/schemas/ShiftedLevel'
          type: array
          title: Return Levels
      type: object
      required:
      - month
      - return_levels
      title: ShiftedMonth
    SimulatedQuantile:
      properties:
        probability:
          type: number
          title: Probability
        value:
          type: number
          title: Value
      type: object
      required:
      - probability
      - value
      title: SimulatedQuantile
    SimulationChecks:
      properties:
        levels:
          items:
            $ref: '#/components/schemas/LevelCheck'
          type: array
          title: Levels
        distribution:
          items:
            $ref: '#/components/schemas/QuantileCheck'
          type: array
          title: Distribution
          default: []
        monthly_means:
          items:
            $ref: '#/components/schemas/MonthCheck'
          type: array
          title: Monthly Means
          default: []
        maxima:
          anyOf:
          - $ref: '#/components/schemas/MaximaCheck'
          - type: 'null'
        autocorrelation:
          items:
            $ref: '#/components/schemas/LagCorrelation'
          type: array
          title: Autocorrelation
          description: Of the normal scores. This and the durations are measured on the first 100 years.
          default: []
        storm_durations:
          items:
            $ref: '#/components/schemas/DurationCheck'
          type: array
          title: Storm Durations
          default: []
      type: object
      required:
      - levels
      title: SimulationChecks
      description: With no record behind the model, there are only `levels`.
    SimulationJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: simulation
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/SimulationResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: SimulationJob
      description: A job. Its result is null until it is successful.
    SimulationRequest:
      properties:
        model:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          title: Model
          description: The id of a mixture model.
        years:
          type: integer
          maximum: 100000.0
          minimum: 1.0
          title: Years
          default: 1000
        seed:
          type: integer
          exclusiveMaximum: 9.223372036854776e+18
          minimum: 0.0
          title: Seed
          default: 0
        return_periods:
          items:
            anyOf:
            - type: number
              maximum: 1000000000.0
              minimum: 1.0e-12
            - type: string
          type: array
          maxItems: 100
          minItems: 1
          title: Return Periods
          default:
          - 2.0
          - 5.0
          - 10.0
          - 25.0
          - 50.0
          - 100.0
        convention:
          anyOf:
          - type: string
            enum:
            - annual-probability
            - recurrence
          - type: 'null'
          title: Convention
          description: By default, the model's.
        confidence:
          type: number
          maximum: 0.999
          minimum: 0.5
          title: Confidence
          default: 0.95
        limits:
          items:
            type: number
            maximum: 1000000000000.0
            minimum: -1000000000000.0
          type: array
          maxItems: 20
          title: Limits
          description: Operating limits, in the variable's unit. Work stops above one, or below it for a lower tail.
          default: []
        windows:
          items:
            $ref: '#/components/schemas/WindowRequest'
          type: array
          maxItems: 40
          title: Windows
          description: Lengths of weather window, such as 24h. Each is found for every limit, unless it has its
            own.
          default: []
      additionalProperties: false
      type: object
      required:
      - model
      title: SimulationRequest
    SimulationResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        model:
          type: string
          title: Model
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        tail:
          type: string
          enum:
          - upper
          - lower
          title: Tail
        years:
          type: integer
          title: Years
        step:
          type: string
          title: Step
          examples:
          - 72h
          - 30min
          - 0.1s
        convention:
          type: string
          enum:
          - annual-probability
          - recurrence
          title: Convention
        confidence:
          type: number
          title: Confidence
        interval:
          type: string
          const: monte-carlo
          title: Interval
          default: monte-carlo
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
          description: 'From the annual maxima. The limits show only the noise of simulation: the model''s own show
            that of the fit.'
        quantiles:
          items:
            $ref: '#/components/schemas/SimulatedQuantile'
          type: array
          title: Quantiles
        downtime:
          items:
            $ref: '#/components/schemas/Downtime'
          type: array
          title: Downtime
        windows:
          items:
            $ref: '#/components/schemas/WeatherWindows'
          type: array
          title: Windows
        checks:
          $ref: '#/components/schemas/SimulationChecks'
        annual_maxima:
          items:
            type: number
          type: array
          title: Annual Maxima
          description: Of simulated years 1, 2, ..., which the series dates 2001, 2002, ... For a lower tail, the
            minima.
      type: object
      required:
      - provenance
      - model
      - variable
      - unit
      - tail
      - years
      - step
      - convention
      - confidence
      - return_levels
      - quantiles
      - downtime
      - windows
      - checks
      - annual_maxima
      title: SimulationResult
    Site:
      properties:
        name:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Name
          description: By default, the dataset's.
        project:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Project
        client:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Client
        latitude:
          anyOf:
          - type: number
            maximum: 90.0
            minimum: -90.0
          - type: 'null'
          title: Latitude
          description: In degrees north. By default, what the files state.
        longitude:
          anyOf:
          - type: number
            maximum: 360.0
            minimum: -180.0
          - type: 'null'
          title: Longitude
          description: In degrees east.
        depth:
          anyOf:
          - type: number
            maximum: 12000.0
            minimum: 0.1
          - type: 'null'
          title: Depth
          description: In metres, with tide and surge. It limits the waves of the sea states. By default the water
            is deep.
        datum:
          anyOf:
          - type: string
            maxLength: 40
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Datum
          description: The datum that the water levels are measured from, such as NAP. It labels them, and converts
            nothing.
      additionalProperties: false
      type: object
      title: Site
      description: For the title block. The latitude, depth and datum also reach the sea states and the sea level.
    SpectrumLoad:
      properties:
        process:
          type: string
          const: spectrum
          title: Process
          default: spectrum
        spectrum:
          oneOf:
          - $ref: '#/components/schemas/OchiShinSpectrum'
          - $ref: '#/components/schemas/JonswapSpectrum'
          - $ref: '#/components/schemas/PiersonMoskowitzSpectrum'
          - $ref: '#/components/schemas/TableSpectrum'
          title: Spectrum
          discriminator:
            propertyName: name
            mapping:
              jonswap: '#/components/schemas/JonswapSpectrum'
              ochi-shin: '#/components/schemas/OchiShinSpectrum'
              pierson-moskowitz: '#/components/schemas/PiersonMoskowitzSpectrum'
              table: '#/components/schemas/TableSpectrum'
        mean:
          type: number
          maximum: 1.0e+30
          minimum: -1.0e+30
          title: Mean
          default: 0.0
        power:
          type: integer
          enum:
          - 1
          - 2
          title: Power
          description: 2 applies the load's square.
          default: 1
      additionalProperties: false
      type: object
      required:
      - spectrum
      title: SpectrumLoad
    SpectrumMatch:
      properties:
        frequencies:
          items:
            type: number
          type: array
          title: Frequencies
        target:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Target
        achieved:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Achieved
        misfit:
          type: number
          title: Misfit
          description: The share of the variance that lies in the wrong band.
      type: object
      required:
      - frequencies
      - target
      - achieved
      - misfit
      title: SpectrumMatch
      description: Densities averaged over bands of frequency, in hertz. The target is scaled to the variance of
        the series.
    SpectrumProcess:
      properties:
        process:
          type: string
          const: spectrum
          title: Process
          default: spectrum
        spectrum:
          oneOf:
          - $ref: '#/components/schemas/OchiShinSpectrum'
          - $ref: '#/components/schemas/JonswapSpectrum'
          - $ref: '#/components/schemas/PiersonMoskowitzSpectrum'
          - $ref: '#/components/schemas/TableSpectrum'
          title: Spectrum
          discriminator:
            propertyName: name
            mapping:
              jonswap: '#/components/schemas/JonswapSpectrum'
              ochi-shin: '#/components/schemas/OchiShinSpectrum'
              pierson-moskowitz: '#/components/schemas/PiersonMoskowitzSpectrum'
              table: '#/components/schemas/TableSpectrum'
        mean:
          type: number
          maximum: 1.0e+30
          minimum: -1.0e+30
          title: Mean
          default: 0.0
      additionalProperties: false
      type: object
      required:
      - spectrum
      title: SpectrumProcess
      description: A Gaussian process with a given spectrum.
    SpliceJoin:
      properties:
        bulk_until:
          type: number
          title: Bulk Until
        extremes_from:
          type: number
          title: Extremes From
      type: object
      required:
      - bulk_until
      - extremes_from
      title: SpliceJoin
      description: Values follow the bulk as far as `bulk_until`, and the extremes from `extremes_from`.
    SpliceLimit:
      properties:
        crossings:
          type: integer
          title: Crossings
          description: How often the two return periods are equal. With none, x_lim is where they are closest.
        point_in_time_probability:
          type: number
          title: Point In Time Probability
        extremes_probability:
          type: number
          title: Extremes Probability
        return_period:
          anyOf:
          - type: number
          - type: 'null'
          title: Return Period
          description: In years, by the extremes.
      type: object
      required:
      - crossings
      - point_in_time_probability
      - extremes_probability
      - return_period
      title: SpliceLimit
      description: What holds at x_lim. The probabilities are of staying within it.
    StormHistory:
      properties:
        years:
          type: number
          maximum: 100000.0
          exclusiveMinimum: 0.0
          title: Years
          description: How many years outside the record are known in this way.
        above:
          type: number
          maximum: 1000000000000.0
          minimum: -1000000000000.0
          title: Above
          description: No storm beyond this level in those years can have gone unnoticed.
        storms:
          items:
            anyOf:
            - type: number
              maximum: 1000000000000.0
              minimum: -1000000000000.0
            - items:
                type: number
                maximum: 1000000000000.0
                minimum: -1000000000000.0
              type: array
              maxItems: 2
              minItems: 2
          type: array
          maxItems: 500
          title: Storms
          description: Each one's peak, or a range such as [13, 15]. Leave it empty if there was none.
          default: []
      additionalProperties: false
      type: object
      required:
      - years
      - above
      title: StormHistory
      description: What is known of the storms outside the record.
    StormSpread:
      properties:
        low:
          anyOf:
          - type: number
          - type: 'null'
          title: Low
        median:
          anyOf:
          - type: number
          - type: 'null'
          title: Median
        high:
          anyOf:
          - type: number
          - type: 'null'
          title: High
      type: object
      required:
      - low
      - median
      - high
      title: StormSpread
      description: The 5%, 50% and 95% points among storms of one height.
    StormTide:
      properties:
        time:
          type: string
          format: date-time
          title: Time
          description: Of the predicted high water, or low water.
        level:
          type: number
          title: Level
        tide:
          type: number
          title: Tide
        skew_surge:
          type: number
          title: Skew Surge
      type: object
      required:
      - time
      - level
      - tide
      - skew_surge
      title: StormTide
    StructureJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: structure
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/StructureResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: StructureJob
      description: A job. Its result is null until it is successful.
    StructureRequest:
      properties:
        structure:
          type: string
          enum:
          - slope
          - wall
          - rock
          title: Structure
          description: slope or wall gives the crest level against overtopping, and rock the size of armour stone.
        model:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          title: Model
          description: A stored model of the significant wave height at the toe of the structure, in metres.
        slope:
          anyOf:
          - type: number
            maximum: 50.0
            minimum: 0.5
          - type: 'null'
          title: Slope
          description: 'The cotangent: 2 for a slope of 1 in 2. A wall has none.'
        water_level:
          anyOf:
          - type: number
            maximum: 10000.0
            minimum: -10000.0
          - type: 'null'
          title: Water Level
          description: The still water level in the storm, in metres. The crest is on the same datum. Rock needs
            none.
        water_level_model:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Water Level Model
          description: A stored model of high water, in place of a fixed level.
        design_life:
          anyOf:
          - type: number
            maximum: 1000000000.0
            minimum: 1.0e-12
          - type: string
          title: Design Life
          description: In years.
          default: 50.0
        target_pf:
          type: number
          maximum: 0.9
          minimum: 1.0e-06
          title: Target Pf
          description: The accepted chance of passing the discharge or the damage at least once in that life.
          default: 0.1
        discharge:
          type: number
          maximum: 10000.0
          minimum: 0.0001
          title: Discharge
          description: The tolerable mean overtopping of a slope or a wall, in litres a second for each metre.
          default: 1.0
        roughness:
          type: number
          maximum: 1.0
          minimum: 0.2
          title: Roughness
          description: 'Of a slope: 1 if smooth, 0.55 for two layers of rock on an impermeable core, 0.40 on a permeable
            one.'
          default: 1.0
        toe_level:
          anyOf:
          - type: number
            maximum: 10000.0
            minimum: -10000.0
          - type: 'null'
          title: Toe Level
          description: The sea bed at the toe, on the water level's datum. With it, the depth is checked against
            the formula's range.
        permeability:
          type: number
          maximum: 1.0
          minimum: 0.01
          title: Permeability
          description: 'Of rock, Van der Meer''s P: 0.1 on an impermeable core, 0.4 on a filter and a permeable
            core.'
          default: 0.4
        damage:
          type: number
          maximum: 100.0
          minimum: 0.1
          title: Damage
          description: 'Of rock, the accepted S: 2 is the start of damage, and from about 8 the filter shows.'
          default: 2.0
        waves:
          type: integer
          maximum: 100000.0
          minimum: 10.0
          title: Waves
          description: For rock, the number of waves in the storm.
          default: 3000
        rock_density:
          type: number
          maximum: 8000.0
          minimum: 1300.0
          title: Rock Density
          description: In kg/m3.
          default: 2650.0
        water_density:
          type: number
          maximum: 1250.0
          minimum: 900.0
          title: Water Density
          description: In kg/m3.
          default: 1025.0
        period:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Period
          description: The record's variable of wave period. By default tp for a slope and tz for rock, or whichever
            it has.
        correlation:
          type: number
          maximum: 0.95
          minimum: 0.0
          title: Correlation
          description: Between the life's highest waves and its highest water, where that is a model.
          default: 0.0
        confidence:
          type: number
          maximum: 0.999
          minimum: 0.5
          title: Confidence
          default: 0.95
        seed:
          type: integer
          exclusiveMaximum: 9.223372036854776e+18
          minimum: 0.0
          title: Seed
          default: 0
      additionalProperties: false
      type: object
      required:
      - structure
      - model
      title: StructureRequest
    StructureResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        structure:
          type: string
          enum:
          - slope
          - wall
          - rock
          title: Structure
        source:
          type: string
          title: Source
          description: Of the formula.
        size:
          type: string
          enum:
          - crest
          - Dn50
          title: Size
          description: 'What `value` is: the crest level, or the side of a cube with the median stone''s volume.'
        value:
          anyOf:
          - type: number
          - type: 'null'
          title: Value
          description: In metres. `lower` and `upper` hold the sampling error, as all other uncertainty is in the
            value itself.
        lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Lower
        upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Upper
        datum:
          anyOf:
          - type: string
          - type: 'null'
          title: Datum
          description: Of the crest, if the model of the water level names one.
        mass:
          anyOf:
          - type: number
          - type: 'null'
          title: Mass
          description: Of the median stone, in tonnes.
        design_life:
          type: number
          title: Design Life
        target_pf:
          type: number
          title: Target Pf
        confidence:
          type: number
          title: Confidence
        design_storm:
          $ref: '#/components/schemas/FailureStorm'
        partial_factors:
          additionalProperties:
            $ref: '#/components/schemas/PartialFactor'
          type: object
          title: Partial Factors
        curve:
          items:
            $ref: '#/components/schemas/SweepPoint'
          type: array
          title: Curve
          description: The failure probability of other sizes.
        limit_state:
          additionalProperties: true
          type: object
          title: Limit State
          description: The same problem as a request for `reliability`, to edit and post.
      type: object
      required:
      - provenance
      - structure
      - source
      - size
      - value
      - lower
      - upper
      - datum
      - mass
      - design_life
      - target_pf
      - confidence
      - design_storm
      - partial_factors
      - curve
      - limit_state
      title: StructureResult
    StudyJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: study
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/StudyResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: StudyJob
      description: A job. Its result is null until it is successful.
    StudyPart:
      properties:
        name:
          type: string
          enum:
          - quality
          - climate
          - operability
          - design
          - sea-state
          - contour
          - sea-level
          - risk
          - second-opinions
          title: Name
        variable:
          anyOf:
          - type: string
          - type: 'null'
          title: Variable
          description: For a contour, the one that Hs is paired with.
        title:
          type: string
          title: Title
        status:
          type: string
          enum:
          - done
          - failed
          - no-data
          title: Status
          description: 'no-data: the record lacks what it needs.'
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
          description: Why it is not done.
        model:
          anyOf:
          - type: string
          - type: 'null'
          title: Model
          description: The id of the stored model that its numbers come from.
      type: object
      required:
      - name
      - variable
      - title
      - status
      title: StudyPart
    StudyQuality:
      properties:
        column:
          type: string
          title: Column
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        count:
          type: integer
          title: Count
        set_aside:
          type: integer
          title: Set Aside
          description: How many more readings quality control left out.
        first:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: First
        last:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Last
        years_observed:
          type: number
          title: Years Observed
        years:
          items:
            $ref: '#/components/schemas/StudyYear'
          type: array
          title: Years
        findings:
          anyOf:
          - items:
              $ref: '#/components/schemas/Caution'
            type: array
          - type: 'null'
          title: Findings
          description: Steps, trends, caps and the like. Null for a variable that no design value rests on, which
            is not examined.
      type: object
      required:
      - column
      - unit
      - count
      - set_aside
      - first
      - last
      - years_observed
      - years
      - findings
      title: StudyQuality
    StudyRequest:
      properties:
        limits:
          anyOf:
          - items:
              patternProperties:
                ^[^\x00-\x1f\x7f]*$:
                  type: number
                  maximum: 1000000000000.0
                  minimum: -1000000000000.0
              propertyNames:
                maxLength: 200
                minLength: 1
              type: object
              maxProperties: 10
              minProperties: 1
            type: array
            maxItems: 12
          - type: 'null'
          title: Limits
          description: 'Each is a set of limits that must hold at once, as in [{"hs": 2, "wind_speed": 12}]. By
            default Hs of 1.5 m and

            of 2.5 m.'
        windows:
          items:
            type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          type: array
          maxItems: 8
          title: Windows
          description: How long the weather must stay within the limits, as in 24h.
          default:
          - PT12H
          - P1D
          - P3D
        dataset:
          type: string
          pattern: ^[A-Za-z0-9_-]{1,64}$
          title: Dataset
        version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Version
          description: By default, the newest when the job is accepted.
        water_level:
          anyOf:
          - type: string
            pattern: ^[A-Za-z0-9_-]{1,64}$
          - type: 'null'
          title: Water Level
          description: The id of a tide gauge's dataset. By default the sea level comes from the dataset's own water_level,
            if any.
        water_level_version:
          anyOf:
          - type: integer
            exclusiveMaximum: 2147483648.0
            minimum: 1.0
          - type: 'null'
          title: Water Level Version
          description: By default, the newest when the job is accepted.
        site:
          $ref: '#/components/schemas/Site'
        cyclones:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Cyclones
          description: Whether tropical cyclones reach the site. If absent, the record's own evidence is weighed.
        design_life:
          type: integer
          maximum: 500.0
          minimum: 1.0
          title: Design Life
          description: In years.
          default: 50
        return_periods:
          items:
            anyOf:
            - type: number
              maximum: 1000000000.0
              minimum: 1.0e-12
            - type: string
          type: array
          maxItems: 20
          minItems: 1
          title: Return Periods
          description: In years.
          default:
          - 2.0
          - 5.0
          - 10.0
          - 25.0
          - 50.0
          - 100.0
        variables:
          items:
            type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          type: array
          maxItems: 10
          title: Variables
          description: Those that get design values. By default any hs, wind_speed and current_speed.
          default: []
        year:
          anyOf:
          - type: integer
            maximum: 2500.0
            minimum: 1600.0
          - type: 'null'
          title: Year
          description: The year that the sea levels hold for. By default, the gauge's last.
        rise:
          anyOf:
          - type: number
            maximum: 20.0
            minimum: -20.0
          - $ref: '#/components/schemas/UncertainRise'
          - type: 'null'
          title: Rise
          description: Metres that the sea rises between the gauge's last year and the year asked for, in place
            of its own trend.
        start:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Start
          description: With `end` and `exclude`, it selects the readings of `dataset`. A separate gauge is used
            whole.
        end:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: End
          description: 'Inclusive: 2011-12-31 takes in all of that day.'
        exclude:
          items:
            $ref: '#/components/schemas/TimeRange'
          type: array
          maxItems: 1000
          title: Exclude
          description: Time ranges to treat as not observed.
          default: []
      additionalProperties: false
      type: object
      required:
      - dataset
      title: StudyRequest
    StudyResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          description: Those of every part, each once, the weightiest first.
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        parts:
          items:
            $ref: '#/components/schemas/StudyPart'
          type: array
          title: Parts
          default: []
        quality:
          additionalProperties:
            $ref: '#/components/schemas/StudyQuality'
          type: object
          title: Quality
          default: {}
        climate:
          anyOf:
          - $ref: '#/components/schemas/ClimateResult'
          - type: 'null'
          description: It holds the operability too.
        design:
          additionalProperties:
            $ref: '#/components/schemas/DesignResult'
          type: object
          title: Design
          description: One whose `failure` is set holds arithmetic only, and nothing is derived from it.
          default: {}
        sea_state:
          anyOf:
          - $ref: '#/components/schemas/SeaStateResult'
          - type: 'null'
        contours:
          items:
            $ref: '#/components/schemas/ContourResult'
          type: array
          title: Contours
          default: []
        sea_level:
          anyOf:
          - $ref: '#/components/schemas/SeaLevelResult'
          - type: 'null'
          description: Its `flooding` is its risk over the design life.
        risk:
          additionalProperties:
            $ref: '#/components/schemas/LifeRisk'
          type: object
          title: Risk
          default: {}
        second_opinions:
          additionalProperties:
            $ref: '#/components/schemas/SecondOpinions'
          type: object
          title: Second Opinions
          default: {}
        site:
          $ref: '#/components/schemas/Site'
          description: As it was given, with what is missing taken from the files.
        design_life:
          type: integer
          title: Design Life
        return_periods:
          items:
            type: number
          type: array
          title: Return Periods
      type: object
      required:
      - provenance
      - site
      - design_life
      - return_periods
      title: StudyResult
    StudyYear:
      properties:
        year:
          type: integer
          title: Year
        coverage:
          type: number
          title: Coverage
          description: The share of the year that was observed.
        mean:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean
        max:
          anyOf:
          - type: number
          - type: 'null'
          title: Max
      type: object
      required:
      - year
      - coverage
      - mean
      - max
      title: StudyYear
    SweepCurve:
      properties:
        points:
          items:
            $ref: '#/components/schemas/SweepPoint'
          type: array
          title: Points
        value:
          anyOf:
          - type: number
          - type: 'null'
          title: Value
          description: The value of the constant that meets the target, between `lower` and `upper`.
        lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Lower
        upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Upper
      type: object
      required:
      - points
      - value
      - lower
      - upper
      title: SweepCurve
    SweepPoint:
      properties:
        beta:
          anyOf:
          - type: number
          - type: 'null'
          title: Beta
          description: The reliability index, -Phi^-1(pf).
        pf:
          anyOf:
          - type: number
          - type: 'null'
          title: Pf
        lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Lower
          description: With `upper`, the interval of pf.
        upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Upper
        beta_lower:
          anyOf:
          - type: number
          - type: 'null'
          title: Beta Lower
        beta_upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Beta Upper
        value:
          type: number
          title: Value
      type: object
      required:
      - beta
      - pf
      - lower
      - upper
      - beta_lower
      - beta_upper
      - value
      title: SweepPoint
    SweepRequest:
      properties:
        constant:
          anyOf:
          - type: string
            maxLength: 40
            minLength: 1
          - type: 'null'
          title: Constant
        variable:
          anyOf:
          - type: string
            maxLength: 40
            minLength: 1
          - type: 'null'
          title: Variable
          description: 'In place of a constant: a named distribution whose mean is moved.'
        keep:
          anyOf:
          - type: string
            enum:
            - sd
            - cov
          - type: 'null'
          title: Keep
          description: What stays as the mean moves. By default cov if the variable was given by that, and otherwise
            sd.
        values:
          anyOf:
          - items:
              type: number
              maximum: 1.0e+100
              minimum: -1.0e+100
            type: array
            maxItems: 100
            minItems: 2
          - type: 'null'
          title: Values
        start:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Start
        stop:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Stop
        points:
          type: integer
          maximum: 100.0
          minimum: 2.0
          title: Points
          description: From start to stop.
          default: 11
        target_beta:
          anyOf:
          - type: number
            maximum: 20.0
            minimum: -8.0
          - type: 'null'
          title: Target Beta
        target_pf:
          anyOf:
          - type: number
            exclusiveMaximum: 1.0
            minimum: 1.0e-80
          - type: 'null'
          title: Target Pf
          description: In place of target_beta.
        samples:
          anyOf:
          - type: integer
            maximum: 100000000.0
            minimum: 100.0
          - type: 'null'
          title: Samples
          description: At each value. By default the request's own, up to a million.
      additionalProperties: false
      type: object
      title: SweepRequest
      description: Give `values`, or `start` and `stop`. With neither, the range is from half to 1.5 times the present
        value.
    SweepResult:
      properties:
        constant:
          type: string
          title: Constant
          description: The name of what was swept.
        keep:
          anyOf:
          - type: string
            enum:
            - sd
            - cov
          - type: 'null'
          title: Keep
          description: What stayed as the mean of a variable moved. Null for a constant.
        target_beta:
          anyOf:
          - type: number
          - type: 'null'
          title: Target Beta
        target_pf:
          anyOf:
          - type: number
          - type: 'null'
          title: Target Pf
        value:
          anyOf:
          - type: number
          - type: 'null'
          title: Value
          description: The value that meets the target, by the method `recommended`.
        recommended:
          anyOf:
          - type: string
            enum:
            - form
            - monte-carlo
            - importance-sampling
            - enhanced-monte-carlo
            - normality-polynomial
            - multilinear-regression
            - mean-value
            - sorm
            - subset
          - type: 'null'
          title: Recommended
        methods:
          additionalProperties:
            $ref: '#/components/schemas/SweepCurve'
          propertyNames:
            enum:
            - form
            - monte-carlo
            - importance-sampling
            - enhanced-monte-carlo
            - normality-polynomial
            - multilinear-regression
            - mean-value
            - sorm
            - subset
          type: object
          title: Methods
        partial_factors:
          additionalProperties:
            $ref: '#/components/schemas/PartialFactor'
          type: object
          title: Partial Factors
          description: At the value that meets the target.
          default: {}
      type: object
      required:
      - constant
      - target_beta
      - target_pf
      - value
      - recommended
      - methods
      title: SweepResult
    SynthesisJob:
      properties:
        id:
          type: string
          title: Id
        team:
          anyOf:
          - type: string
          - type: 'null'
          title: Team
          description: Null in the view that keys with no team share.
        created_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Created By
          description: The name of the key or signed-on user that made it. Null if there was none.
        changed:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Changed
          description: When a caller last changed it. Null if none has.
        changed_by:
          anyOf:
          - type: string
          - type: 'null'
          title: Changed By
        kind:
          type: string
          const: synthesis
          title: Kind
        status:
          type: string
          enum:
          - accepted
          - running
          - successful
          - failed
          - dismissed
          title: Status
        progress:
          type: integer
          maximum: 100.0
          minimum: 0.0
          title: Progress
        created:
          type: string
          format: date-time
          title: Created
        started:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Started
        finished:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Finished
        error:
          anyOf:
          - $ref: '#/components/schemas/Problem'
          - type: 'null'
        result:
          anyOf:
          - $ref: '#/components/schemas/SynthesisResult'
          - type: 'null'
      type: object
      required:
      - id
      - kind
      - status
      - progress
      - created
      - started
      - finished
      - error
      - result
      title: SynthesisJob
      description: A job. Its result is null until it is successful.
    SynthesisRequest:
      properties:
        distribution:
          $ref: '#/components/schemas/NamedDistribution'
          description: With no sd and no parameters, the sd is the spectrum's, and the mean is by default its mean
            wind speed, or 0.
        spectrum:
          oneOf:
          - $ref: '#/components/schemas/OchiShinSpectrum'
          - $ref: '#/components/schemas/JonswapSpectrum'
          - $ref: '#/components/schemas/PiersonMoskowitzSpectrum'
          - $ref: '#/components/schemas/TableSpectrum'
          title: Spectrum
          description: ochi-shin, jonswap, pierson-moskowitz or a table. It sets the rhythm; the distribution sets
            the variance.
          discriminator:
            propertyName: name
            mapping:
              jonswap: '#/components/schemas/JonswapSpectrum'
              ochi-shin: '#/components/schemas/OchiShinSpectrum'
              pierson-moskowitz: '#/components/schemas/PiersonMoskowitzSpectrum'
              table: '#/components/schemas/TableSpectrum'
        step:
          type: string
          title: Step
          default: PT1S
          examples:
          - 72h
          - 30min
          - 0.1s
        duration:
          type: string
          title: Duration
          examples:
          - 72h
          - 30min
          - 0.1s
        seed:
          type: integer
          exclusiveMaximum: 9.223372036854776e+18
          minimum: 0.0
          title: Seed
          default: 0
        name:
          type: string
          maxLength: 200
          minLength: 1
          pattern: ^[^\x00-\x1f\x7f]*$
          title: Name
          description: Of the new dataset.
          default: Synthetic series
        variable:
          type: string
          maxLength: 200
          minLength: 1
          pattern: ^[^\x00-\x1f\x7f]*$
          title: Variable
          description: Of its one variable.
          default: value
      additionalProperties: false
      type: object
      required:
      - distribution
      - spectrum
      - duration
      title: SynthesisRequest
    SynthesisResult:
      properties:
        warnings:
          items:
            $ref: '#/components/schemas/Caution'
          type: array
          title: Warnings
          default: []
        provenance:
          $ref: '#/components/schemas/Provenance'
        dataset:
          type: string
          title: Dataset
          description: The id of the new dataset.
        variable:
          type: string
          title: Variable
        count:
          type: integer
          title: Count
        mean:
          type: number
          title: Mean
        sd:
          type: number
          title: Sd
        spectrum_sd:
          type: number
          title: Spectrum Sd
          description: The root of the area under the spectrum as it was given.
        iterations:
          type: integer
          title: Iterations
        distribution:
          $ref: '#/components/schemas/DistributionEcho'
        spectrum:
          $ref: '#/components/schemas/SpectrumMatch'
        quantiles:
          $ref: '#/components/schemas/DistributionMatch'
        opening:
          items:
            type: number
          type: array
          title: Opening
          description: The first 1,000 values.
        step_seconds:
          type: number
          title: Step Seconds
      type: object
      required:
      - provenance
      - dataset
      - variable
      - count
      - mean
      - sd
      - spectrum_sd
      - iterations
      - distribution
      - spectrum
      - quantiles
      - opening
      - step_seconds
      title: SynthesisResult
    TableLink:
      properties:
        name:
          type: string
          title: Name
        title:
          type: string
          title: Title
        csv:
          type: string
          title: Csv
        xlsx:
          type: string
          title: Xlsx
      type: object
      required:
      - name
      - title
      - csv
      - xlsx
      title: TableLink
    TableList:
      properties:
        items:
          items:
            $ref: '#/components/schemas/TableLink'
          type: array
          title: Items
        next:
          type: 'null'
          title: Next
      type: object
      required:
      - items
      title: TableList
    TableSpectrum:
      properties:
        name:
          type: string
          const: table
          title: Name
          default: table
        frequencies:
          items:
            type: number
            maximum: 1.0e+30
            minimum: 0.0
          type: array
          maxItems: 10000
          minItems: 2
          title: Frequencies
          description: In hertz, rising.
        densities:
          items:
            type: number
            maximum: 1.0e+30
            minimum: 0.0
          type: array
          maxItems: 10000
          minItems: 2
          title: Densities
          description: In the variable's unit squared per hertz.
      additionalProperties: false
      type: object
      required:
      - frequencies
      - densities
      title: TableSpectrum
      description: Straight lines between the points, and zero outside them.
    TailIndexEstimate:
      properties:
        c:
          type: number
          title: C
        estimator:
          type: string
          enum:
          - hill
          - zipf
          - extrapolated
          title: Estimator
        order_statistics:
          type: integer
          title: Order Statistics
        standard_error:
          anyOf:
          - type: number
          - type: 'null'
          title: Standard Error
          description: By leaving out one block at a time.
        convergence:
          anyOf:
          - type: string
            enum:
            - converged
            - converged-in-tail
            - not-converged
          - type: 'null'
          title: Convergence
          description: With auto, whether Hill's estimator is constant throughout, constant in the tail only, or
            neither.
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
      type: object
      required:
      - c
      - estimator
      - order_statistics
      - standard_error
      - convergence
      - reason
      title: TailIndexEstimate
    TermSelection:
      properties:
        path:
          items:
            $ref: '#/components/schemas/SelectionStep'
          type: array
          title: Path
        compared:
          items:
            $ref: '#/components/schemas/ComparedModel'
          type: array
          title: Compared
      type: object
      required:
      - path
      - compared
      title: TermSelection
    ThresholdEvidence:
      properties:
        threshold:
          type: number
          title: Threshold
        storms:
          type: integer
          title: Storms
        mean_excess:
          $ref: '#/components/schemas/Band'
        shape:
          $ref: '#/components/schemas/Band'
        modified_scale:
          anyOf:
          - type: number
          - type: 'null'
          title: Modified Scale
        level:
          $ref: '#/components/schemas/Band'
          description: For the longest return period asked for.
        discrepancy:
          anyOf:
          - type: number
          - type: 'null'
          title: Discrepancy
          description: A GPD's automatic threshold is the one with the least.
      type: object
      required:
      - threshold
      - storms
      - mean_excess
      - shape
      - modified_scale
      - level
      - discrepancy
      title: ThresholdEvidence
      description: A GPD fit at one candidate threshold, with normal-approximation limits.
    TidalConstituent:
      properties:
        name:
          type: string
          title: Name
        amplitude:
          type: number
          title: Amplitude
        phase:
          type: number
          title: Phase
          description: The Greenwich phase lag in degrees, for times in UTC.
        period_hours:
          type: number
          title: Period Hours
      type: object
      required:
      - name
      - amplitude
      - phase
      - period_hours
      title: TidalConstituent
    TimeAbove:
      properties:
        level:
          type: number
          title: Level
        share:
          type: number
          title: Share
        monthly:
          items:
            anyOf:
            - type: number
            - type: 'null'
          type: array
          title: Monthly
      type: object
      required:
      - level
      - share
      - monthly
      title: TimeAbove
      description: Shares of the observed time, from 0 to 1, that are strictly above the level.
    TimeRange:
      properties:
        start:
          type: string
          format: date-time
          title: Start
        end:
          type: string
          format: date-time
          title: End
      additionalProperties: false
      type: object
      required:
      - start
      - end
      title: TimeRange
      description: Both ends are included. Also written as a pair, or as start/end.
    Truncation:
      properties:
        lower:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Lower
        upper:
          anyOf:
          - type: number
            maximum: 1.0e+100
            minimum: -1.0e+100
          - type: 'null'
          title: Upper
      additionalProperties: false
      type: object
      title: Truncation
      description: Values outside the limits are left out, and the rest are scaled up. Also written as [0, null].
    UncertainRise:
      properties:
        mean:
          type: number
          maximum: 20.0
          minimum: -20.0
          title: Mean
        sd:
          type: number
          maximum: 5.0
          minimum: 0.0
          title: Sd
          default: 0.0
      additionalProperties: false
      type: object
      required:
      - mean
      title: UncertainRise
      description: A normal distribution, in metres.
    UpcrossingRate:
      properties:
        level:
          type: number
          title: Level
        rate:
          type: number
          title: Rate
        lower:
          type: number
          title: Lower
        upper:
          type: number
          title: Upper
        fitted:
          anyOf:
          - type: number
          - type: 'null'
          title: Fitted
          description: Null where no curve was fitted.
      type: object
      required:
      - level
      - rate
      - lower
      - upper
      - fitted
      title: UpcrossingRate
      description: Per second, and averaged over the sea states.
    UploadOptions:
      properties:
        name:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Name
          description: By default, the first file's name.
        timezone:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Timezone
          description: The zone of times that carry none, such as Europe/Madrid or UTC+10.
        date_order:
          anyOf:
          - type: string
            enum:
            - dmy
            - mdy
            - ymd
            - mixed
          - type: 'null'
          title: Date Order
          description: For dates such as 03/04/2020. `mixed` is for a file in which day and month swap places.
        time_column:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Time Column
          description: The column of times, or those of the date and the time of day, as in date,hour.
        step:
          anyOf:
          - type: string
            examples:
            - 72h
            - 30min
            - 0.1s
          - type: 'null'
          title: Step
          description: The spacing of the rows, for a file with no time column.
        columns:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Columns
          description: Which column is which variable, as in Height:hs,Dir:wave_direction. With `none` a column
            keeps its header.
        units:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Units
          description: The units that the file's numbers are in, as in hs:ft,wind_speed:kn. They replace any that
            it states.
        missing:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Missing
          description: More numbers that stand for a missing value, as in -1,88.8.
        decimal:
          anyOf:
          - type: string
            enum:
            - point
            - comma
          - type: 'null'
          title: Decimal
          description: The decimal mark, for numbers such as 1,234 that could be read either way.
        encoding:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Encoding
          description: For text that is not Unicode, such as cp1251.
        sheet:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Sheet
          description: The sheet of a workbook. By default, the first that holds a table.
        select:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Select
          description: Picks one series from several, by a column, a station or a NetCDF dimension, as in station:44005.
        latitude:
          anyOf:
          - type: number
            maximum: 90.0
            minimum: -90.0
          - type: 'null'
          title: Latitude
          description: With `longitude`, picks the nearest point or station of a NetCDF file.
        longitude:
          anyOf:
          - type: number
            maximum: 360.0
            minimum: -180.0
          - type: 'null'
          title: Longitude
          description: Degrees east.
        bad_flags:
          anyOf:
          - type: string
            maxLength: 200
            minLength: 1
            pattern: ^[^\x00-\x1f\x7f]*$
          - type: 'null'
          title: Bad Flags
          description: The provider's flags that mark a reading as bad, as in 3,4. They replace those that Wavetail
            knows.
        qc:
          type: string
          enum:
          - 'on'
          - 'off'
          title: Qc
          description: With `off` every reading is used, flagged or not.
          default: 'on'
      additionalProperties: false
      type: object
      title: UploadOptions
      description: What a file may not say for itself. Most files need none of these, and a refusal names the one
        to set.
    VariableComparison:
      properties:
        variable:
          type: string
          title: Variable
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        recommended:
          anyOf:
          - type: string
            enum:
            - design
            - pot
            - acer
            - acer-corrected
            - gev
            - gumbel
            - pot-exponential
            - pot-weibull
          - type: 'null'
          title: Recommended
        reason:
          type: string
          title: Reason
        consensus:
          anyOf:
          - type: number
          - type: 'null'
          title: Consensus
          description: The robust mean of the methods' levels, for the deciding period.
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        methods:
          additionalProperties:
            $ref: '#/components/schemas/MethodLevels'
          type: object
          title: Methods
        failures:
          additionalProperties:
            type: string
          type: object
          title: Failures
      type: object
      required:
      - variable
      - unit
      - recommended
      - reason
      - consensus
      - return_levels
      - methods
      - failures
      title: VariableComparison
      description: '`recommended` is null, and `return_levels` empty, if no method could be fitted.'
    VariableEcho:
      properties:
        distribution:
          type: string
          title: Distribution
        mean:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean
        sd:
          anyOf:
          - type: number
          - type: 'null'
          title: Sd
        parameters:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          type: object
          title: Parameters
        median:
          anyOf:
          - type: number
          - type: 'null'
          title: Median
        model:
          anyOf:
          - type: string
          - type: 'null'
          title: Model
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
      type: object
      required:
      - distribution
      - mean
      - sd
      - parameters
      - median
      title: VariableEcho
    VariableSummary:
      properties:
        column:
          type: string
          title: Column
        unit:
          anyOf:
          - type: string
          - type: 'null'
          title: Unit
        unit_assumed:
          type: boolean
          title: Unit Assumed
          default: false
        count:
          type: integer
          title: Count
        set_aside:
          additionalProperties:
            type: integer
          propertyNames:
            enum:
            - provider
            - range
            - spike
            - flat-line
            - suspect
            - user
          type: object
          title: Set Aside
          description: How many more readings are stored but not used, by reason.
          default: {}
        first:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: First
        last:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Last
        min:
          anyOf:
          - type: number
          - type: 'null'
          title: Min
        max:
          anyOf:
          - type: number
          - type: 'null'
          title: Max
        max_time:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
          title: Max Time
        mean:
          anyOf:
          - type: number
          - type: 'null'
          title: Mean
        years_observed:
          type: number
          title: Years Observed
        dated:
          type: boolean
          title: Dated
          description: False if the source had no calendar; times then count from 1970-01-01.
      type: object
      required:
      - column
      - unit
      - count
      - years_observed
      - dated
      title: VariableSummary
      description: The readings that pass quality control. If none does, the times and values are null.
    WeatherWindows:
      properties:
        limit:
          type: number
          title: Limit
        duration:
          type: string
          title: Duration
          examples:
          - 72h
          - 30min
          - 0.1s
        annual:
          $ref: '#/components/schemas/WindowStatistics'
        monthly:
          items:
            $ref: '#/components/schemas/MonthlyWindows'
          type: array
          title: Monthly
      type: object
      required:
      - limit
      - duration
      - annual
      - monthly
      title: WeatherWindows
    WeibullPlot:
      properties:
        log_value:
          items:
            type: number
          type: array
          title: Log Value
        variate:
          items:
            type: number
          type: array
          title: Variate
          description: ln(-ln(1 - F)).
      type: object
      required:
      - log_value
      - variate
      title: WeibullPlot
      description: A Weibull-type tail is a straight line of slope c. x is on the fitted scale.
    WindowRequest:
      properties:
        duration:
          type: string
          title: Duration
          examples:
          - 72h
          - 30min
          - 0.1s
        limit:
          anyOf:
          - type: number
            maximum: 1000000000000.0
            minimum: -1000000000000.0
          - type: 'null'
          title: Limit
          description: By default, each of the request's limits.
      additionalProperties: false
      type: object
      required:
      - duration
      title: WindowRequest
      description: Its duration alone will do, as in "24h".
    WindowStatistics:
      properties:
        count:
          $ref: '#/components/schemas/Percentiles'
          description: Whole windows laid end to end, with percentiles across the simulated years.
        probability:
          type: number
          title: Probability
          description: That a window starts at once, from a random instant.
        waiting_hours:
          $ref: '#/components/schemas/Percentiles'
          description: From a random instant until a window starts, with percentiles across instants.
      type: object
      required:
      - count
      - probability
      - waiting_hours
      title: WindowStatistics
    YearCoverage:
      properties:
        year:
          type: integer
          title: Year
        count:
          type: integer
          title: Count
        coverage:
          type: number
          title: Coverage
          description: The share of the year that was observed, 0 to 1.
        max:
          anyOf:
          - type: number
          - type: 'null'
          title: Max
        months:
          items:
            type: number
          type: array
          title: Months
          description: The same share for each month, January first.
      type: object
      required:
      - year
      - count
      - coverage
      - max
      - months
      title: YearCoverage
    YearLevels:
      properties:
        return_levels:
          items:
            $ref: '#/components/schemas/ReturnLevel'
          type: array
          title: Return Levels
        reason:
          anyOf:
          - type: string
          - type: 'null'
          title: Reason
          description: Why the levels are null, if they are.
        year:
          type: integer
          title: Year
      type: object
      required:
      - return_levels
      - year
      title: YearLevels
    YearlyMean:
      properties:
        year:
          type: integer
          title: Year
        level:
          type: number
          title: Level
      type: object
      required:
      - year
      - level
      title: YearlyMean
  responses:
    Problem400:
      description: The request is malformed
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Problem401:
      description: An API key or a token is needed
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Problem403:
      description: The key, host or origin is not allowed
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Problem404:
      description: No such resource
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Problem409:
      description: The resource's state does not allow this
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Problem413:
      description: The body is over a limit
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Problem422:
      description: The request or its data cannot be used
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Problem429:
      description: The key is over a limit; see Retry-After
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Problem503:
      description: The database is unavailable, or the service is not ready
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
  securitySchemes:
    key:
      type: http
      scheme: bearer
      description: An API key, or a token of the company's sign-on. Needed once `wavetail keys create` has made
        a key or a sign-on is set. GET takes the read scope, DELETE admin, the rest write.
security:
- key: []
- {}
