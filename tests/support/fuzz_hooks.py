"""Points most of schemathesis' requests at things that exist, so that they get past the look-ups."""

import zlib

import schemathesis

_IDS = {
    "datasets": ["example"],
    "jobs": ["example", "example-simulation"],
    "models": ["example-1", "example-mixture-1"],
}
_FIELDS = {
    "dataset": "example",
    "version": None,
    "variable": "hs",
    "companion": "wind_speed",
    "direction": "wave_direction",
    "model": "example-mixture-1",
}


@schemathesis.hook
def before_call(context, case, **_):
    choice = zlib.crc32(repr((case.path_parameters, case.query, case.body)).encode())
    if case.method == "DELETE" and str(case.path_parameters.get("id")).startswith("example"):
        case.path_parameters["id"] = "absent"
    elif choice % 4 and case.method != "DELETE":
        resource = case.path.removeprefix("/v1/").partition("/")[0]
        if resource in _IDS and "id" in (case.path_parameters or {}):
            case.path_parameters["id"] = _IDS[resource][choice // 4 % len(_IDS[resource])]
        if resource == "analyses" and isinstance(case.body, dict):
            case.body.update({name: value for name, value in _FIELDS.items() if name in case.body})
