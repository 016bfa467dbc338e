<footer class="footer">
  <ul>
    <li><a href="/about">About us</a></li>
    <li><a href="/delivery">Delivery and returns</a></li>
    <li><a href="/help">Help</a></li>
    <li><a href="/privacy">Privacy</a></li>
    <li><a href="/terms">Terms of sale</a></li>
  </ul>
  <p>Prices include tax. Delivery is free on every order, and you may return anything within thirty days.</p>
</footer>
