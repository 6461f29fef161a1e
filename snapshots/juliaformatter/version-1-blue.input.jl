# options: {"juliaStyle":"blue","printWidth":50}
scaled =
    normalize.(
        the_first_column, the_second_column, norm
    )
