@enum   Fruit apple=1 pear = 2
@inline area(r)=π*r^2
@test a≈b atol=1e-6
@variable(model,x[i=1:n]>=0,start = 1)
@move x -step
@move x - step
@SVector[1,2]
@SVector [1,2]
Base.@kwdef struct Options
  depth::Int=3
end
@. y=a*x+b
@doc raw"""
Text with \backslashes.
"""
documented(x)=x
