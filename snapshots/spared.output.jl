# options: {"printWidth": 56}
# Parentheses within parentheses hang, and make no ladder of brackets.
share =
    (((((((income - rent) - groceries) - travel_costs) -
        insurance) - heating_costs) - school_fees) -
     savings_for_later) / months

# A break between two sides is undone if one of them has to open.
@test roots(polynomial) ≈ [
    1.5000001, 2.5000001, 3.5000001, 4.5000001,
    5.5000001, 6.5000001, 7.5,
]
@test solve(
    boundary_problem,
    shooting_method,
    tolerance,
    most_steps,
) ≈ expected
for (stop, minutes) in timetable
    show(stop)
end

# A few columns too many cost less than a torn bracket.
for (i, stop) in enumerate(stops_between(first, terminus))
    show(stop)
end
if abs(measured_temperature - predicted_temperature) > 1e-3
    refit!(model)
end
fare_between(origin::Stop, destination::Stop, rider::Rider) =
    zones(origin, destination) * rate(rider)

# A body moves up beside a signature that had to open.
fare_between(
    origin::Stop,
    destination::Stop,
    rider::Rider,
    day::Date,
) = zones(origin, destination) * rate(rider, day)

# A condition or a tiny factor that its author left beside the `=` stays there.
fare = is_child(rider) ?
    reduced(zone) :
    standard(zone)
total = n *
    price_of(ticket, zone)

# A last call hugs after a name or two.
push!(stops, Stop(
    name_of(row),
    latitude(row),
    longitude(row),
    is_accessible(row),
))

# Long parameters get a line each, and short ones two lines in all.
function plan(
    origin::AbstractLocation,
    goal::AbstractLocation;
    via::AbstractVector{Stop}=[],
)
    nothing
end
function plan(
    origin::Stop, goal::Stop, day::Date;
    via=[], stops::Int=2,
)
    nothing
end

# One long term does not unfill a sum.
total =
    north + south + east + west +
    correction_for(altitude) + up + down + rest

# A condition that its author set out in parentheses keeps them.
if (
    has_fuel(car) &&
    has_driver(car)
)
    go(car)
end
