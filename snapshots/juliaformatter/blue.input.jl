# options: {"juliaStyle":"blue","printWidth":50,"juliaFormatterVersion":"2"}
delivered_parcels = deliver(parcels, route; fast=true)
receipt = deliver(all_the_parcels, the_longest_route; fast=true)
shipping_cost(parcel, route) = rate(route, weight(parcel))
run(begin
    prepare()
end, 1)
if is_open(order) && is_paid(order) && !is_shipped(order)
    @test round_trip(encode(order), codec) == canonical(order)
end
weights = normalize(all_the_rows, all_the_columns)'
first_name, last_name, street, town, postal_code,
    country = split(line)
