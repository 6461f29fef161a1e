# options: {"juliaStyle":"juliaformatter","juliaAlignAssignments":true,"juliaAlignPairs":true,"juliaAlignFields":true,"juliaAlignMatrices":true,"juliaAlignConditionals":true,"printWidth":50,"juliaFormatterVersion":"2"}
# A stray line is pulled into the column.
width  = 80
height = 24
x = 0

alone  = 1
struct Parcel
    weight      :: Float64
    destination :: String
    id::Int
end
fees = Dict(
    :small      => price_of_a_small_one,
    :very_large => price_of_a_large_one,
)
unit = [
      1  0
    100 -1
]
label =
    n < 10   ? :a_small_number :
    n < 1000 ? :a_large_number : :a_huge_number
