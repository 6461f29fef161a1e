# Each comment stays beside the argument that it describes.
function blend!(out::Matrix{T},         # overwritten
                layers::Vector{T},      # bottom first
                opacity::Real) where {T<:Real} # of the top layer
    out
end

function blend(layers::Vector, # bottom first
               opacity::Real)::Matrix # of the top layer
    layers
end

model = Pipeline(
    scale, # to unit variance
    project(3),
    cluster(8),
    first, # only the labels
)

# A matrix that opens does so beside its operator.
kernels = Dict(
    :edge => [
         1 -1
        -1  1
    ]',
    :blur => [
        1 1
        1 1
    ],
)

# A message that is a little too long makes no staircase.
length(weights) == length(samples) || throw(
    DimensionMismatch("there must be exactly one weight for each of the samples given here"),
)

# A text that is too long even for a line of its own stays in its call.
println(
    io,
    "station,line,platform,arrival,departure,delay_minutes,passengers_on,passengers_off",
)
println(io, "station,line,platform,arrival,departure,delay_minutes,passengers_on,passengers_off,driver,remarks")
println(
    io,
    "station,line,platform,arrival,departure,delay_minutes,passengers_on,passengers_off,driver,remarks",
)
