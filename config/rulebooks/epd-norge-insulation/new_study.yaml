precedence: 40
