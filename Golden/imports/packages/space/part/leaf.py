print("a namespace package holds", __name__)
