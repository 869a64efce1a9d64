from jobs.workflow.scene import CENTRE
from regenscan.core.io.geopackage import layer_names, read_layer


def plot_table(path, plots):
    """`plots` has each one's id, metres east of the first, scan and forest type."""
    lines = [f'{plot_id},{CENTRE[0] + east},{CENTRE[1]},"{scan}",{kind}' for plot_id, east, scan, kind in plots]
    path.write_text("\n".join(["plot_id,x,y,scan,type", *lines]), encoding="utf-8")
    return path


def content(path):
    return {name: read_layer(path, name).rows for name in layer_names(path) if name != "runs"}
