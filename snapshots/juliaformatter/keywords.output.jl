# options: {"juliaStyle":"blue","juliaFormatterVersion":"2"}
# A tight keyword is kept apart from an operator.
sort(rows; by=(-), offset=(-shift), step=-1, mark=(','))
update(state; (apply!)=identity)
reset(x) = (count=0; x)
window = samples[(i + 1):(end - 1)]
