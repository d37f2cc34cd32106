"""A package whose __all__ names a submodule."""
__all__ = ["prices", "VERSION"]
VERSION = hidden = 2


def __getattr__(name):
    if name == "computed":
        return "on demand"
    raise AttributeError(name)
