# options: {"juliaStyle":"juliaformatter","juliaFormatterVersion":"2"}
# An operator is spaced if its author put a space on either side.
count=1
area=width*height+ margin
total = a+b + c-d
ready = a==b&&c
halve = x->x/2
flipped = ! ready
# A dotted call and a function's `=` always have spaces.
scaled=values.*2
double(x)=2x
# In an index or a range, nothing has.
last = prices[n - 1, max(i + 1, 2) + 1]
picked = (low + high)[i]
masked = prices[prices.>0]
# A bound that is an operation gets parentheses.
inner = 2:n-1
mirrored = -n:n
struct Grid{T <: Real, N} <: AbstractArray{T, N} end
fill_grid(grid::Grid{T}; value=0) where T<:Real = grid
@Base.time run(job)#no space
numbers = (1., .5, 2f0, 1.e3)
for i in 1:3, name = names, item ∈ items
end
# Only an index that is an operation is made tight, and so is what stands before a field's index.
grid[i + 1, wrap(j + 1)] = solve(a + b).steps[1]
# These stay, though they say nothing.
sizes = Int[first,]
@check(left, right,)
column = [1; 2;]
