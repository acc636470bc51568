write (line, '(F4.1U)') x
