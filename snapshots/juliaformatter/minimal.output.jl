# options: {"juliaStyle":"minimal","juliaFormatterVersion":"2"}
s = a +
    b
for i=1:n
    draw(circle(center,
        radius),
        color; width=2)
end
sizes = (1., 0.5,)
stops = [
    depot,
    market
]
function noop()
end
