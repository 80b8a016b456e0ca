"""The routes: one blueprint a file, each thin."""
