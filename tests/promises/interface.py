"""Describe the public interface as plain data, and name what one description breaks of another."""

import ast
import contextlib
import inspect
import io
import json
import pkgutil
import re
import shlex
from importlib import import_module
from pathlib import Path

import numpy as np
import typer.main

import gassol_generated
import gassol_runtime as gs
from gassol_runtime import cli

GENERATED = Path(gassol_generated.__file__).parent
PUBLIC_MODULES = (
    "gassol_runtime",
    "gassol_runtime.fitting",
    "gassol_runtime.sphere",
    "gassol_runtime.tables",
    "gassol_runtime.tables.fields",
    "gassol_derive",
    "gassol_derive.user",
)
# Run in a folder that holds the examples and model.py.
JSON_COMMANDS = (
    "henry CO2 --T 25C",
    "models CO2",
    "convert 165.6 MPa M/atm --T 25C",
    "fluid CO2 --T 40C --P 100bar",
    "saturation CO2 --T 280",
    "fugacity CO2=0.98,H2O=0.02 --T 150C --P 50bar",
    "hansen CO2 --derivatives",
    "ideal-solubility --T 25C",
    "water-density --T 25C --P 100bar",
    "reduce synthetic_ch4_solubility.csv --exclude-row 5",
    "reduce synthetic_ch4_solubility.csv --extrapolate --compare --kij gibbons_laughton=0.4",
    "reduce synthetic_n2_co2_pxy.csv --u-x 1% --u-y 0.001 --u-P 3kPa",
    "fit synthetic_n2_in_water.xlsx --form harvey --reject 2 --rank",
    "fit-density saturated_water_density.csv",
    "sphere co2_in_solvents.csv",
    "screen CO2 --top 3",
    "derive model.py --out derived",
    "solubility CO2=90%,CH4=10% --T 5C --P 100bar --nacl 1 --derivatives",
    "saturation-pressure CO2=0.01 --T 50C",
    "dew-point CO2 --P 40bar --water 3000ppm",
    "co2-bubble-point N2=2% --T 250",
    "verify",
)


def signature(function):
    """As source text, without annotations. A default that is no literal is written `...`."""
    parameters = []
    for parameter in inspect.signature(function).parameters.values():
        default = parameter.default
        if default is not parameter.empty:
            try:
                ast.literal_eval(repr(default))
            except (ValueError, SyntaxError):
                default = ...
        if not parameter.name.startswith("_"):
            parameters.append(parameter.replace(annotation=parameter.empty, default=default))
    return str(inspect.Signature(parameters)).replace("=Ellipsis", "=...")


def members(kind, names):
    """Each name that gassol gives the class or its instances: a method's signature, else nothing."""
    foreign = {
        name for base in kind.__mro__ if not base.__module__.startswith("gassol") for name in vars(base)
    }
    for name in sorted(set(names) - foreign):
        if not name.startswith("_") or name in ("__call__", "__contains__", "__len__", "__getitem__"):
            member = inspect.getattr_static(kind, name, None)
            yield name, signature(member) if inspect.isfunction(member) else ""


def names():
    found = {}
    for path in PUBLIC_MODULES:
        module = import_module(path)
        offered = getattr(module, "__all__", None) or [
            name for name in vars(module) if name[0].isupper() and name.isupper()
        ]
        for name in offered:
            value, key = getattr(module, name), f"{path}.{name}"
            found[key] = signature(value) if inspect.isfunction(value) else ""
            if inspect.isclass(value) and issubclass(value, Exception):
                found |= {f"{key} is a {base.__name__}": "" for base in value.__mro__[1:-2]}
            elif inspect.isclass(value) and name not in (
                "Correlation",
                "DensityFit",
                "Fit",
                "Sphere",
                "Table",
            ):
                found[key] = signature(value)  # users make these themselves; the others are results
    return found


def locations():
    """Where each class and public function can be imported from. Pickles name these paths."""
    found = {}
    for entry in pkgutil.walk_packages(gs.__path__, "gassol_runtime."):
        if not re.search(r"\.(cli\.|compiled|_)", entry.name):
            found[entry.name] = [
                name
                for name, value in vars(import_module(entry.name)).items()
                if getattr(value, "__module__", None) == entry.name
                and (name in gs.__all__ or (inspect.isclass(value) and name[0] != "_"))
            ]
    return found


def sample_results(derived):
    """One of each kind of result. Run beside the example files."""
    from gassol_runtime.tables import fields, read_table

    T = np.linspace(300, 600, 12)
    k = gs.henry("N2", T) * (1 + 0.01 * np.sin(T))
    fit = gs.fit("harvey", T, k, gas="N2")
    fit.save("fit.toml")
    kelvin, pascal = (a.ravel() for a in np.meshgrid([290.0, 300, 310, 320, 330], [15e6, 20e6, 25e6, 30e6]))
    density = gs.saturated_water_density(kelvin, pascal) + 0.01 * np.sin(np.arange(20))
    rows = np.full(4, 350.0), np.array([2e6, 4e6, 6e6, 8e6])
    x = gs.solubility("CH4", *rows).x["CH4"]
    reduction = gs.reduce_solubility("CH4", *rows, x)
    liquid = np.linspace(0.004, 0.02, 5)
    bubble, solvents = gs.co2_bubble_point({"N2": liquid}, 270.0), gs.hansen_solvents()
    table = read_table("gases_in_co2.csv", [fields.T])
    return {
        "co2_bubble_point": bubble,
        "compare_reductions": gs.compare_reductions("CH4", *rows, x),
        "dissolution": gs.dissolution("CO2", 300.0),
        "dissolution.isobaric": gs.dissolution("CO2", 300.0).isobaric(3e-5),
        "equations_of_state[0]": gs.equations_of_state()[0],
        "fit": fit,
        "fit.band": fit.band(400.0),
        "fit.bias[0]": fit.bias[0],
        "fit_density": gs.fit_density(kelvin, pascal, density),
        "fit_sphere": gs.fit_sphere(solvents.hsp[::4], solvents.x[::4] > np.median(solvents.x)),
        "fluid": gs.fluid("CO2", 300.0, 1e7),
        "hansen": gs.hansen("CO2", 300.0, 1e7),
        "hansen_solvents": solvents,
        "load_fit": gs.load_fit("fit.toml"),
        "load_model": gs.load_model(derived),
        "models[0]": gs.models()[0],
        "rank_forms[0]": gs.rank_forms(T, k, forms=["harvey"])[0],
        "reduce_pxy": gs.reduce_pxy("N2", np.full(5, 270.0), bubble.P, liquid, bubble.y["N2"]),
        "reduce_solubility": reduction,
        "reduce_solubility.extrapolate": reduction.extrapolate(),
        "saturated_water": gs.saturated_water(300.0, 1e7),
        "saturation": gs.saturation("CO2", 280.0),
        "scale_hansen": gs.scale_hansen((18.0, 1.4, 2.0), 1e-4, 1.1e-4, 350.0),
        "screen_solvents": gs.screen_solvents("CO2"),
        "solubility": gs.solubility("CO2", 320.0, 1e7),
        "solution": gs.solution({"CO2": 0.01}, 320.0, 1e7),
        "tables.Column": table.columns()[0],
        "tables.fields.T": fields.T,
        "tables.read_table": table,
        "verify[0]": gs.verify(gs.load_model(derived).catalog)[0],
        "virial_coefficients": gs.virial_coefficients("CO2", 300.0),
        "write_examples[0]": gs.write_examples(".")[0],
    }


def results(derived):
    """The attributes and methods of what each function returns."""
    found = {}
    for call, result in sample_results(derived).items():
        if isinstance(result, dict):
            found |= {f"{call}[{key!r}]": "" for key in result}
        elif isinstance(result, tuple):  # it may be unpacked, so it cannot grow
            found[call] = " ".join(result._fields)
        else:
            found |= {f"{call}.{name}": text for name, text in members(type(result), dir(result))}
    return found


def flags():
    """For each command its arguments in order, then its options. A `?` marks what may be left out."""
    found, app = {}, typer.main.get_command(cli.app)
    for name, command in {"": app, **app.commands}.items():
        arguments, required = [], []
        for parameter in command.params:
            many = parameter.multiple or parameter.nargs == -1
            kind = ("switch" if getattr(parameter, "is_flag", False) else "value") + "..." * many
            if parameter.param_type_name == "argument":
                arguments.append(kind if parameter.required else f"{kind}={parameter.default}?")
                continue
            required += parameter.opts[:1] * parameter.required
            for option in parameter.opts:
                default = "" if parameter.required or not parameter.default else f"={parameter.default}"
                found[f"{name} {option}".strip()] = kind + default
        found[f"{name} arguments".strip()], found[f"{name} requires".strip()] = arguments, required
    return found


def _key_paths(value, path=""):
    if isinstance(value, dict):
        for key, item in value.items():
            if path == ".units":
                yield f"units.{key} in {item or 1}"
            else:
                yield from _key_paths(item, f"{path}.{key}")
    elif isinstance(value, list) and any(isinstance(item, dict) for item in value):
        for item in value:
            yield from _key_paths(item, f"{path}[]")
    else:
        yield path[1:]


def json_keys(command):
    with contextlib.redirect_stdout(io.StringIO()) as printed, contextlib.suppress(SystemExit):
        cli.main([*shlex.split(command), "--json"])
    return sorted(set(_key_paths(json.loads(printed.getvalue()))))


def generated_python():
    found = {}
    for path in sorted(GENERATED.glob("records/*.json")):
        for record in json.loads(path.read_text(encoding="utf-8")).get("formula", ()):
            key = f"{path.stem}.{record['name']}"
            found[key] = signature(getattr(import_module(f"gassol_generated.{path.stem}"), record["name"]))
            found[f"{key} returns"] = ", ".join(f"{o['name']} [{o['unit']}]" for o in record["outputs"])
    return found


def _sources(language, pattern):
    folder = GENERATED / language if (GENERATED / language).is_dir() else GENERATED.parent / language
    return {path.name: path.read_text(encoding="utf-8") for path in sorted(folder.glob(pattern))}


def _constants(file, text):
    numbers = re.findall(r"\b(GASSOL_\w+) = (\d+)", text)
    return {f"{file} {name}": "" if name == "GASSOL_SPECIES_COUNT" else number for name, number in numbers}


def generated_c():
    found = {}
    for file, text in _sources("c", "*.h").items():
        code = " ".join(re.sub(r"(?s)/\*.*?\*/", "", text).split())
        found |= _constants(file, code)
        for kind, name, parameters in re.findall(r"(\w+) (gassol_\w+)\((.*?)\);", code):
            found[f"{file} {name}"] = f"{kind}({parameters})".replace("* ", "*")
    return found


def generated_fortran():
    """For each public subroutine its prefix, then its dummy arguments. A `?` marks an optional one."""
    found = {}
    for file, text in _sources("fortran", "*.f90").items():
        code = re.sub(r" *&\n\s*", " ", re.sub(r"!.*", "", text))
        found |= _constants(file, code)
        for name in re.findall(r"\w+", " ".join(re.findall(r"public :: (.*)", code))):
            if not (
                match := re.search(rf"(?sm)^ *(\w*) +subroutine {name}\((.*?)\)(.*?)end subroutine", code)
            ):
                continue
            declared = {}
            for kind, intent, rest, dummies in re.findall(r"(\S+), intent\((\w+)\)(.*) :: (.*)", match[3]):
                for dummy, shape in re.findall(r"(\w+)(\([^)]*\))?", dummies):
                    declared[dummy] = f"{kind} {intent} {dummy}{shape.replace(' ', '')}" + "?" * (
                        "optional" in rest
                    )
            found[f"{file} {name}"] = [match[1], *(declared[dummy] for dummy in re.findall(r"\w+", match[2]))]
    return found


def _parameters(text):
    """The positional names in order, those that work as keywords, the defaults, and which stars there are."""
    given = ast.parse(f"def f{text}: pass").body[0].args
    positional = [argument.arg for argument in given.posonlyargs + given.args]
    keywords = [argument.arg for argument in given.args + given.kwonlyargs]
    defaults = dict(zip(reversed(positional), reversed(given.defaults), strict=False))
    defaults |= {a.arg: value for a, value in zip(given.kwonlyargs, given.kw_defaults, strict=True) if value}
    stars = {star for star, present in (("*", given.vararg), ("**", given.kwarg)) if present}
    return positional, keywords, {name: ast.literal_eval(value) for name, value in defaults.items()}, stars


def _takes_the_same_calls(old, new):
    (positional, keywords, defaults, stars), (positional_2, keywords_2, defaults_2, stars_2) = map(
        _parameters, (old, new)
    )
    return (
        positional_2[: len(positional)] == positional
        and ("*" not in stars or positional_2 == positional)
        and set(keywords) <= set(keywords_2)
        and stars <= stars_2
        and all(name in defaults_2 and value in (..., defaults_2[name]) for name, value in defaults.items())
        and {*positional_2, *keywords_2} - {*positional, *keywords} <= set(defaults_2)
    )


def _compatible(key, old, new):
    if key.endswith("requires"):
        return set(new) <= set(old)
    if isinstance(old, list):
        kept = len(new) >= len(old) and all(
            a == b or (b.endswith("?") and b[:-1].partition("=")[0] == a)
            for a, b in zip(old, new, strict=False)
        )
        return kept and all(item.endswith("?") for item in new[len(old) :])
    if old.startswith("("):
        return new.startswith("(") and _takes_the_same_calls(old, new)
    return old == new


def breaks(released, present):
    """A line for each entry of the release that is gone, or changed so that a program could fail."""
    return [
        f"{key}: was {old!r}, is {present[key]!r}" if key in present else f"{key} is gone"
        for key, old in released.items()
        if key not in present or not _compatible(key, old, present[key])
    ]
