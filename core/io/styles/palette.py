"""The colours that the map, the report and the review share."""

from ...model.forms import ARTEFACT, DEADWOOD, HERB, ROCK, SHRUB
from ...model.layers.regeneration import ESTABLISHED, MATURE, UNESTABLISHED

# Blue against orange differs in hue and in lightness under every common kind of colour blindness.
CLASS_COLOURS = {MATURE: "#4d4d4d", ESTABLISHED: "#0072b2", UNESTABLISHED: "#e69f00"}
# Maps hatch these, so that none is taken for regeneration.
FORM_COLOURS = {SHRUB: "#00795a", HERB: "#7fb833", DEADWOOD: "#8c510a", ROCK: "#7d8794", ARTEFACT: "#c4569a"}
INK, WHITE, DOUBT_COLOUR, JUVENILE_COLOUR = "#1a1a1a", "#ffffff", "#d7191c", "#7b3294"
