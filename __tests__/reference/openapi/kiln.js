/** A small API with one of most things. What is hidden in it is named after a quince or a medlar. */
export const KILN = `openapi: 3.1.0
info: {title: Kiln API, version: "2.0", description: Fire pots from afar., license: {name: MIT}}
servers: [{url: "https://kiln.example.org/v2"}]
tags: [{name: Firings, description: One run of the oven.}]
paths:
  /ovens/{oven}/firings:
    parameters:
      - {name: oven, in: path, required: true, example: 7, schema: {type: integer, minimum: 1}}
    post:
      operationId: startFiring
      tags: [Firings]
      summary: Start a firing
      security: [{login: [fire]}]
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Firing"}
      responses:
        "201":
          description: It has begun.
          headers:
            Location: {schema: {type: string, format: uri}}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Firing"}
        "409": {description: The door is open.}
        "429": {description: "See [the limits](https://kiln.example.org/limits)."}
    delete:
      x-internal: true
      operationId: dropQuince
      summary: Quince
      security: [{login: [quince]}]
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Quince"}
      responses: {"204": {description: Medlar}}
  /pots:
    get:
      operationId: listPots
      summary: List the pots
      deprecated: true
      responses:
        "200":
          description: All of them.
          content:
            application/json:
              examples:
                full: {summary: A shelf that is full of glazed pots, value: [{glaze: ash}]}
                empty: {summary: A shelf that has none at all on it, value: []}
webhooks:
  cooled:
    post:
      summary: The oven has cooled
      responses: {"200": {description: Heard.}}
components:
  securitySchemes:
    login:
      type: oauth2
      flows:
        clientCredentials:
          tokenUrl: https://kiln.example.org/token
          scopes: {fire: Light an oven., quince: Medlar}
  schemas:
    Firing:
      required: [cone]
      properties:
        id: {type: string, readOnly: true}
        cone: {type: integer, enum: [6, 10], description: The target heat.}
        pots: {type: array, items: {$ref: "#/components/schemas/Pot"}}
        medlar: {type: string, x-hidden: true}
        fuel:
          oneOf:
            - {title: Gas, properties: {pressure: {type: number}}}
            - {title: Wood, properties: {species: {type: [string, "null"]}}}
    Pot:
      properties:
        glaze: {type: string}
    Quince:
      properties:
        ripeness: {type: integer}
`;
