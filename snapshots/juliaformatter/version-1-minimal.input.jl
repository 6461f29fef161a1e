# options: {"juliaStyle":"minimal"}
inner = cells[2:n-1]
draw(circle(center,
        radius),
    color)
