-- name: matching
from books
{#where}
  {&title contains}
  {&author contains}
  {&genre in}
  {#if since} and year >= :since {/if}
{/where}

-- name: search
select title, author, year
{#include matching}
order by {sort|oneOf("title", "author", "year")}
limit :limit;

-- name: count
select count(*)::int as total
{#include matching};
