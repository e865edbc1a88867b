precedence: 10
