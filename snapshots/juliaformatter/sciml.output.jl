# options: {"juliaStyle":"sciml","printWidth":50,"juliaFormatterVersion":"2"}
# A call of up to four arguments may pass the width.
receipt = deliver(all_the_parcels, the_longest_route)
receipt = deliver(parcels, route, driver,
    vehicle, depot, date, fee)
a_much_longer_receipt = deliver_everything(
    parcels, route, driver, van, depot)
function deliver(
        parcels::Vector{Parcel}, route::Route,
        driver, van; fast = true)
    for parcel in parcels, stop in route

        @debug "stop" parcel=parcel stop=stop
    end
end
weights = [weigh(parcel, scale)
           for parcel in parcels
           if is_heavy(parcel)]
struct Box{T <: Real, N} end
@setting(low=1+margin, high=2)
