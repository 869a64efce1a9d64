"""What a thing in the understory can be. Only trees are regeneration."""

TREE, SHRUB, HERB, DEADWOOD, ROCK, ARTEFACT = "tree", "shrub", "herb", "deadwood", "rock", "artefact"
OTHER_FORMS = (SHRUB, HERB, DEADWOOD, ROCK, ARTEFACT)
FORMS = (TREE, *OTHER_FORMS)
# Inventories record the cover of these beside that of the regeneration.
COVER_FORMS = (SHRUB, HERB, DEADWOOD)

# A thing whose chance of being a tree lies between these is in doubt.
SURELY_OTHER, SURELY_TREE = 0.15, 0.7
