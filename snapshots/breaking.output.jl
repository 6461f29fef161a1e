total_energy =
    kinetic_energy(state) + potential_energy(state) + thermal_energy(state) +
    field_energy(state)
grade =
    score >= 90 ? "excellent work indeed" :
    score >= 75 ? "good enough to pass" :
    score >= 50 ? "barely" :
    "try again"
report =
    load_measurements(path) |>
    drop_missing_rows |>
    group_by_station |>
    summarize_each_month |>
    render
if temperature > boiling_point(liquid, pressure) &&
        pressure < critical_pressure(liquid) &&
        !sealed
    evaporate!(liquid)
end
isfile(path) ||
    throw(ArgumentError("there is no configuration file at the given path: $path"))
throw(DimensionMismatch(
    "the left matrix has $(size(A, 2)) columns, but the right one has $(size(B, 1)) rows",
))
length(candidates_in_the_current_window) > minimum_count &&
    isapprox(first(candidates), target)
@test simulate(initial_conditions_for_the_pendulum, integration_settings, final_time) ==
    [1.0, 2.0, 3.0]
@test run_the_whole_pipeline(
    first_input_file_name, second_input_file_name, output_directory,
) == 0
@assert length(left_hand_side) == length(right_hand_side) "both sides of the equation need the same length"
@constraint(
    model, [t in 1:horizon], storage[t+1] == storage[t] + inflow[t] - release[t] - spill[t],
)
labels = Dict(
    :temperature =>
        "The temperature of the water at the surface, in degrees Celsius, at noon",
)
const Number_like = Union{Int8, Int16, Int32, Int64, UInt8, UInt16, UInt32, UInt64, Float32}
nearest = sort(candidates_within_the_search_radius; by=point -> distance(point, origin))[1]
largest = mapreduce(
    measurement ->
        abs(measurement.observed_value - measurement.expected_value) / measurement.sigma,
    max,
    data,
)
sum(xs) do x
    x^2
end |> sqrt
notify(
    "設定ファイルを読み込むことができませんでした",
    "保存先を確認してからもう一度お試しください",
)
struct Mixture{
    Component<:Distribution, Weights<:AbstractVector,
} <: AbstractMixtureModel end
