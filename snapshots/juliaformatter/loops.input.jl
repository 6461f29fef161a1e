# options: {"juliaStyle":"juliaformatter","printWidth":50,"juliaFormatterVersion":"2"}
for row in eachrow(table), column in eachcol(other_table)
    visit(row, column)
end
for row in select_rows(database, a_long_query, parameters)
    visit(row)
end
let first_binding = compute(1), second_binding = compute(2)
    first_binding + second_binding
end
weights = [weigh(parcel, scale) for parcel in delivered_parcels if is_heavy(parcel)]
sum(distance(origin, stop) * toll(stop) for stop in stops_of(route))
using Geometry: Circle, Square, Triangle, Polygon, Line
export Circle, Square, Triangle, Polygon, Line, Point, Ellipse, Hexagon
