"""Any source to a `Table` of text columns. Start with `files`."""
