# options: {"juliaStyle":"sciml","juliaAlignArguments":true,"juliaUnalignedCalls":"Dict","printWidth":50,"juliaFormatterVersion":"2"}
receipt = deliver(all_the_parcels,
                  the_longest_route)
stops = [
    the_first_long_stop,
    the_second_long_stop,
    depot
]
fees = Dict(
    :small => 1,
    :large => 2)
