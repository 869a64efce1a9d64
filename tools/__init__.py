"""Scripts for developers: packaging, generated files and benchmarks. Not part of the plugin or the wheel."""
