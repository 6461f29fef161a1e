# options: {"juliaStyle":"juliaformatter","printWidth":50,"juliaFormatterVersion":"2"}
# Once its list is back beside the `=`, an item that fits is joined.
fares = [
    Dict(:city => flat_fare, :far => by_miles),
    Dict(:air => fare_by_weight),
]
# A value in a block that moved back needs the room of the level below it.
label = open(path) do io
    seek(io, 0)
    isreadable(io) ||
        throw(ClosedError(path, io))
    @warn "unread" reason =
        (path, io, attempts)
end
stops = map(routes) do route
    stop_names = [
        name_of(stop) for stop in all_of(route)
    ]
end
