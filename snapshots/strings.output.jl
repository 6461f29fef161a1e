function usage()
    text = """
      Usage: tool [options]

        --fast
      """
    left = """
stands left of its line
"""
    plain = "first
      second"
    command = ```
      run --all
      ```
    println(io, "kept $( a+b ) as written", """
      hugged
      """)
end
