int at(int a<::>, int i) <% return a<:i:>%i; %>
