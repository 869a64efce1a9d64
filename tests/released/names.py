"""Every name that a script or a saved model can depend on, a line each.

The lines of a release are kept beside this file. To list a new release, write `listing()` from its commit.
The imports use the first release's paths, so that this file runs on every release.
"""

import argparse
import dataclasses
import inspect

from qgis.core import QgsApplication, QgsProcessingParameterDefinition
from regenscan import core
from regenscan.cli.arguments import parser
from regenscan.core.inventory import InventoryResult
from regenscan.core.layers.catalogue import layer_specs
from regenscan.core.settings import PRESETS, Settings, settings_of
from regenscan.core.workflow import Result


def listing():
    """Needs a running QGIS with the provider."""
    return sorted({*_api(), *_settings(), *_commands(), *_algorithms(), *_layers()})


def _api():
    for name, value in [*((name, getattr(core, name)) for name in core.__all__), *_results()]:
        yield f"api {name}"
        if inspect.isclass(value) and issubclass(value, Exception):
            continue
        parameters = list(inspect.signature(value).parameters.values())
        for place, parameter in enumerate(parameters):
            yield f"api {name} takes {parameter.name}"
            if parameter.kind is parameter.POSITIONAL_OR_KEYWORD:
                yield f"api {name} takes {parameter.name} at {place}"
        needed = [
            entry.name for entry in parameters if entry.default is entry.empty and entry.kind != entry.VAR_KEYWORD
        ]
        yield f"api {name} needs only {' '.join(needed) or '-'}"
        if dataclasses.is_dataclass(value):
            yield from (f"api {name} has {member}" for member, _ in inspect.getmembers(value) if member[0] != "_")


def _results():
    return [(kind.__name__, kind) for kind in (Result, InventoryResult)]


def _settings():
    yield from (f"preset {preset} at {place}" for place, preset in enumerate(PRESETS))
    for entry in settings_of(Settings):
        yield f"setting {entry.name} is {entry.kind.__name__}"
        yield from (f"setting {entry.name} offers {choice} at {place}" for place, choice in enumerate(entry.choices))


def _commands():
    commands = next(action for action in parser()._actions if isinstance(action, argparse._SubParsersAction))
    for name, command in commands.choices.items():
        needed = [action.dest for action in command._actions if action.required]
        yield f"command {name} needs only {' '.join(needed) or '-'}"
        for action in command._actions:
            yield from (f"command {name} takes {flag}" for flag in action.option_strings or [action.dest])


def _algorithms():
    optional = QgsProcessingParameterDefinition.Flag.FlagOptional
    for algorithm in QgsApplication.processingRegistry().providerById("regenscan").algorithms():
        name, needed = algorithm.id(), []
        for parameter in algorithm.parameterDefinitions():
            yield f"algorithm {name} takes {parameter.name()} as {parameter.type()}"
            for place, choice in enumerate(parameter.options() if parameter.type() == "enum" else ()):
                yield f"algorithm {name} {parameter.name()} offers {choice} at {place}"
            if not parameter.flags() & optional and parameter.defaultValue() is None:
                needed.append(parameter.name())
        yield f"algorithm {name} needs only {' '.join(sorted(needed)) or '-'}"
        yield from (f"algorithm {name} gives {output.name()}" for output in algorithm.outputDefinitions())


def _layers():
    for spec in layer_specs():
        # The stems of a stage and those of a map share their name.
        name = f"{spec.name} of a stage" if any(column.name == "in_plot" for column in spec.columns) else spec.name
        yield f"layer {name} is {spec.geometry}"
        yield from (f"layer {name} has {column.name} as {column.kind.__name__}" for column in spec.columns)
