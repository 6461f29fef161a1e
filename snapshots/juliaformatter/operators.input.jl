# options: {"juliaStyle":"juliaformatter","printWidth":50,"juliaFormatterVersion":"2"}
function price(order)
    base_price(order) + shipping(order) + tax(order) + fee
    gross(order) - discount(order) + surcharge(order) - refund
    if is_open(order) && is_paid(order) && !is_shipped(order)
        is_valid(order) || throw(ArgumentError("not valid"))
    end
    @test round_trip(encode(order), codec) == canonical(order)
    weight(order)*rate(order, destination, carrier, season)
    size < 10 ? :small : size < 1000 ? :medium : size < 9999 ? :large : :huge
    is_express(order) ? overnight_rate_for(order, carrier) : usual
    order |> validate_address |> reserve_stock |> charge_card
end
