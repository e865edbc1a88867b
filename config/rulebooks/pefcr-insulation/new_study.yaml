precedence: 20
