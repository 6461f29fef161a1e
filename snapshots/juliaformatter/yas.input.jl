# options: {"juliaStyle":"yas","printWidth":50,"juliaFormatterVersion":"2"}
receipt = deliver(all_the_parcels, the_longest_route; fast=true)
receipt = deliver(
    parcels,
    route,
)
total =
    base_price(order) + shipping(order) + tax(order)
routes = Dict(:north => plan(depot, northern_stops, vehicle))
weights = [weigh(parcel, scale) for parcel in parcels if is_heavy(parcel)]
unit = [
    1 0
    0 1
]
neighbour = cells[i+1]
export Circle, Square, Triangle, Polygon, Line, Point, Ellipse
let low = 1,
    high = 2
    body = quote end
end
for row in rows, # outermost
    column in columns
    visit(row, column)
end
