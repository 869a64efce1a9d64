"""regenscan:createreport"""

from __future__ import annotations

from typing import Any

from .. import core
from ..core.model.translation import tr
from .common.algorithm import Algorithm
from .common.call import Call
from .common.references import add_field_table, add_result, read_result
from .common.scans import add_cloud_input, add_file_output


class CreateReport(Algorithm):
    NAME, GROUP = "createreport", "results"

    def displayName(self) -> str:
        return tr("Create report")

    def explain(self) -> str:
        return tr(
            "Writes one HTML page with the map, the cover table, DBH and height distributions, warnings and settings.\n"
            "An inventory gets an overview. With a field table, the page also compares the cover with the crew's."
        )

    def define(self) -> None:
        add_result(self)
        add_cloud_input(self, tr("The segmented cloud of the same run, for the side view."), "CLOUD", optional=True)
        add_field_table(self, optional=True)
        add_file_output(
            self, "OUTPUT", tr("Report"), "html", tr("One page with the map, the figures and the warnings.")
        )

    def compute(self, call: Call) -> dict[str, Any]:
        output, cloud, table = call.output("OUTPUT"), call.optional_file("CLOUD"), call.optional_file("FIELD_TABLE")
        core.create_report(read_result(call), output, cloud=cloud, field_table=table, progress=call.progress)
        return {"OUTPUT": str(output)}
