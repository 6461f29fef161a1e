# options: {"juliaStyle":"juliaformatter","juliaFormatterVersion":"2"}
function route(parcel)
    #=
  Only the first line moves.
=#
    if isfragile(parcel)
        by_hand(parcel) # slowly
    # Level with the keyword, below a comment that ends a line.
    elseif isheavy(parcel)
        by_truck(parcel)
        # With the block.
    else
        by_bike(parcel)
    end
end
