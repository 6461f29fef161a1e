# options: {"printWidth": 56}
# Branches that their author aligned stay so, beside the `=` or below it.
step = is_late ? shorter(interval) :
                 longer(interval)
next_departure_time =
    is_weekend(day) ? weekend(stop, t) :
                      weekday(stop, t)
step = is_late ?
    shorter(interval, by_this_many_minutes, at_most) :
    longer(interval, by_this_many_minutes, at_most)

# Two short branches look alike.
title =
    (has_title(page) || has_heading(page)) ?
    page.title : page.name

# A leading operator stays in front after a comment.
cost = (
    fuel * km
    + wage * hours # the driver
    + tolls # both ways
    - rebate
)

# The lines of vcat and hvcat are rows.
A = vcat(
    top',
    [I zeros(p)],
)
B = hvcat(
    2, a, b,
    c, d,
)
v = vcat(first, second, third)

# A list that was only wrapped is not hugged among other arguments, or in a signature.
lane = Lane(
    tag,
    curve(
        start_point,
        end_point,
        samples,
    ),
    width=3,
)
function walk(
    path,
    state=(
        first(path),
        nothing,
    ),
)
    state
end

# No operator is left alone after a closer.
J = transpose([
    a b;
    c d
]) * coordinates

# No closer is left alone before an `=`.
Route(
    name::String,
    stops::Vector{Stop},
    is_circular::Bool,
    colour,
) = Route(
    name, stops, is_circular, colour,
    Timetable(), Fares(),
)
(
    first_departure, last_departure,
    first_arrival, last_arrival,
) = limits(route)

# These may be a little too long.
first_departure, last_departure, first_arrival, last_arrival = limits(route)
struct Timetable{Clock<:AbstractClock} <: AbstractTimetable
    rows::Vector{Clock}
end
fleet = [
    Bus(Plate("AB", 1), Seats(40, 12), Engine(:diesel, 220), 1),
    Bus(Plate("AB", 2), Seats(40, 12), Engine(:electric, 180), 2),
    Bus(Plate("AB", 3), Seats(22, 8), Engine(:diesel, 140), 3),
]
totals = (
    passengers=sum(count(ticket) for ticket in tickets),
    fares=sum(price, tickets),
    trips=length(trips),
)
@deprecate fare(from::Stop, to::Stop) fare(Trip(from, to), rider=Adult(), day=today())
@test abs(predicted(model, month) - measured(station, month)) < 1e-3
@test_throws ArgumentError("a route needs two stops") Route([only_stop])
cases = [
    ("weekday", Trip(harbour, airport), 2.5),
    ("weekend with a child", Trip(harbour, old_market), 1.25),
    ("night", Trip(airport, harbour), 4.0),
]
is_known =
    describe(route) == "from the harbour to the airport" ||
    describe(route) == "back"

# A last item that only ran out of room joins the others.
colours = ["red", "green", "blue", "cyan"]
Timetable(
    first_stop, last_stop, departures, arrivals, day,
)

# A text stays with the value after it.
save(
    path, "stops", stops, "routes", routes,
    "timetables", timetables, "fares", fares,
)

# A last keyword that only ran over joins the others.
journey = plan(
    origin, goal; changes=2, walk=5, bike=false,
)

# A body moves up, or it would stand level with the arguments of its newly opened signature.
fare(
    ticket::Ticket{Z},
    rider::Passenger,
    day::Date,
    seats::Int,
) where {Z<:Zone} = base_fare(Z, day)

# What spills from one row of a tuple starts the next.
return first_stop, last_stop, departures, arrivals,
    platforms, delays, drivers, fares

# A type that its author opened beside the `=` stays there, though a row is too long.
const Vehicle = Union{
    Bus, Tram, Trolleybus, Ferry, Funicular,
    Transit.Metro, Transit.Monorail, Transit.Rail, Taxi,
    Transit.Gondola, Transit.Rickshaw,
    Transit.Hovercraft,
}

# A comprehension moves below its comparison whole, and a call that must open does so beside it.
@test arrivals(timetable, harbour) ≈
    [t + delay(t) for t in departures]
@test arrivals ≈ simulate(
    timetable, first_station, last_station, weather, 7,
) rtol=0.1

# A formula in nested calls stays whole before its tolerance.
@test maximum(abs.(arrivals[station] - planned[station])) < 5e-5
