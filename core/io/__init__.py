"""Every file format. Nothing here knows of the stages."""
