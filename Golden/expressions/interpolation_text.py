# An interpolation keeps the white space around its expression, but not the = that shows it.
size = 1
for template in t"{ size }", t"{ size !r}", t"{ size :3}", t"{ size = }", t"{size == size  =:3}":
    print(template.strings, repr(template.interpolations[0].expression))
