"""What the other layers hand each other: plots, scans, clouds, stems, settings, layers, errors and progress."""
