# The code in a string is formatted.
println("$(round(price, digits = 2)) for $count, $("#"^3)")
note = "$(
    describe(
        order,
        :short
    )
)"
run(`echo $(1+2)`)

# Lines between triple quotes are indented as code is.
function page(title)
    head = """
    <head>
      $title

    </head>
    """
    foot = raw"""
    <hr>"""
    text = """one \
    line
    and another"""
    body = """
        <body>
        """ * content * """
        </body>
        """
    render(
        """
        $(head * body)
        """, foot
    )
    # A plain string opens no bracket.
    return render("first
    second", text)
end
