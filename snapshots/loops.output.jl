for row in 1:height, col in 1:width
    inside = (row, col) ∈ region
end
for outer attempt in 1:3
end
squares = [n^2 for n in 1:10 if n in wanted]
@simd for k in eachindex(xs)
    total += xs[k]
end
template = :(for i in $range; $body; end)
pairs_of_neighbours = Dict(
    station.name => nearest(station, network)
    for station in network.stations
    if station.is_open
)
for first_particle in particles_in_the_left_cell,
        second_particle in particles_in_the_right_cell
    collide!(first_particle, second_particle)
end
for (name, unit) in [
    ("length", "metre"),
    ("duration", "second"),
    ("mass", "kilogram"),
    ("current", "ampere"),
]
    register(name, unit)
end
# The reference parser takes no line break after a macro call in a generator's clause.
visible = [
    brightness_of_the_pixel(pixel)
    for pixel in @view(image_after_filtering[rows, columns]) if pixel > 0
]
for + = operations
end
