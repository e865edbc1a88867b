precedence: 30
