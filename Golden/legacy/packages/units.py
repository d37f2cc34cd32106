class error(Exception): pass
_hidden = 254

def inches(centimetres):
    if centimetres < 0: raise error, "negative: " + `centimetres`
    return centimetres * 100 / _hidden
