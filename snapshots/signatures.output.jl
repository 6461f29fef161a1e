function norm2(v::Vector{T})::T where {T<:AbstractFloat}
    sqrt(v'v)
end
function wrap(x)
    [x]
end
function count_of(xs)::Int
    length(xs)
end
function unwrap(box)::(Ref{T} where {T})
    box.ref
end
double(x)::Int = 2x
head(xs::Vector{T}) where {T} = xs[1]
(convert_to(::Type{T}, x)::T) where {T} = T(x)
empty_like(x)::(Vector{T} where {T}) = similar(x, 0)
(shape(x) where {T})::Tuple = size(x)
function (model::Affine)(x)
    model.w * x
end
function (x; scale=2)
    x * scale
end
function (a::Meters + b::Meters) end
function +(a) end
const Grid = Array{T, N} where {T} where {N}
Base.:+(a::Money, b::Money) = Money(a.cents + b.cents)
function solve_linear_system(
    coefficients::AbstractMatrix{T}, right_side::AbstractVector{S},
)::Vector{T} where {T<:Real, S<:Real} end
function (interpolant::PiecewiseInterpolant{KnotType, CoefficientType, ExtrapolationRule, Cache})(x)
    evaluate(interpolant, x)
end
function step(s) where {
    State<:AbstractIntegratorState,
    Tableau<:AbstractButcherTableau,
    Control<:AbstractController,
} end
kinetic_energy(particle::Particle, frame::ReferenceFrame) =
    particle.mass * speed(particle, frame)^2 / 2
weights(i, grid) =
    @inbounds grid.left_weights[i] * grid.left_values[i] +
        grid.right_weights[i] * grid.right_values[i] +
        grid.bias
