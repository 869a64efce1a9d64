"""What the network tells apart: the forms, with trees split into young ones and the trunks and boughs of old ones."""

from ...model import forms

YOUNG, OLD, SHRUB, HERB, DEADWOOD, ROCK, ARTEFACT = range(7)
FORM_OF_KIND = (forms.TREE, *forms.FORMS)
KINDS = len(FORM_OF_KIND)

# The network's outputs after a score for each kind. For trees: the way to the stem at the voxel's own height in m, and
# the logarithm of that way's likely error. For young trees: the logarithm of the tree's height in m, and a score for
# whether the voxel lies on the leader. For all: a score for whether it lies outside its plant, as stray points do.
TO_AXIS = slice(KINDS, KINDS + 2)
AXIS_ERROR, TOP, LEADER, STRAY, OUTPUTS = range(KINDS + 2, KINDS + 7)
